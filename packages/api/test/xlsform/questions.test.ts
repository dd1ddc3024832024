import { expect, test } from "vitest";
import { expression } from "../harness/workbook.ts";
import { choices, converted, matching, options } from "./converted.ts";

const slider = { appearance: "slider" };

test.each([
  ["text", {}, { type: "text" }],
  ["text", { appearance: "multiline" }, { type: "text", multiline: true, appearance: "multiline" }],
  ["string", { parameters: "rows=4" }, { type: "text", multiline: true }],
  ["int", { default: 3, read_only: "yes" }, { type: "integer", default: 3, readOnly: true }],
  [
    "decimal",
    { default: "-1.5", required: true },
    { type: "decimal", default: -1.5, required: true },
  ],
  ["text", { default: "N/A (none) - ask" }, { type: "text", default: "N/A (none) - ask" }],
  ["date", { default: "2026-03-31" }, { type: "date", default: "2026-03-31" }],
  ["date", { default: "today() - 1" }, { type: "date", defaultExpression: "today() - 1" }],
  ["time", { default: "9:30", required: "no" }, { type: "time", default: "09:30" }],
  ["dateTime", { default: "2026-03-31" }, { type: "datetime", default: "2026-03-31T00:00:00" }],
  ["geopoint", { default: "-6.2 35.7" }, { type: "geopoint", default: { lat: -6.2, lon: 35.7 } }],
  [
    "geotrace",
    { default: "1 2 0 0; 3 4 0 0" },
    {
      type: "geometry",
      shape: "line",
      default: {
        type: "LineString",
        coordinates: [
          [2, 1],
          [4, 3],
        ],
      },
    },
  ],
  ["geoshape", {}, { type: "geometry", shape: "polygon" }],
  ["photo", {}, { type: "image" }],
  ["barcode", {}, { type: "text", appearance: "barcode" }],
  ["note", {}, { type: "note" }],
  ["note", { calculation: "1 + 1" }, { type: "text", calculation: "1 + 1" }],
  ["hidden", { default: "north" }, { type: "text", hidden: true, default: "north" }],
  ["calculate", { calculation: "1 + 1" }, { type: "text", hidden: true, calculation: "1 + 1" }],
  [
    "calculate",
    { calculation: "once(uuid())" },
    { type: "text", hidden: true, defaultExpression: "once(uuid())" },
  ],
  ["acknowledge", {}, { type: "choice", options: [{ value: "OK", label: "OK" }] }],
  ["start", {}, { type: "datetime", stamp: "start", hidden: true }],
  ["end", {}, { type: "datetime", stamp: "end", hidden: true }],
  ["today", {}, { type: "date", stamp: "start", hidden: true }],
  ["range", {}, { type: "integer", min: 1, max: 10, step: 1, ...slider }],
  [
    "range",
    { parameters: "start = 5, end=0;step=-0.5" },
    { type: "decimal", min: 0, max: 5, step: 0.5, ...slider },
  ],
  ["select_one yes_no", { default: "no" }, { type: "choice", options, default: "no" }],
  ["select one from yes_no", {}, { type: "choice", options }],
  ["select1 yes_no", {}, { type: "choice", options }],
  [
    "select_multiple yes_no",
    { default: "yes no" },
    { type: "choices", options, default: ["yes", "no"] },
  ],
  ["select all that apply yes_no", {}, { type: "choices", options }],
  [
    "text",
    { "bind::relevant": "no", moved_from: "a/b" },
    { type: "text", relevant: "false()", movedFrom: "/a/b" },
  ],
])("%s with %j becomes a field", async (type, cells, field) => {
  const row = { type, name: "q", label: "Q", ...cells };
  const { fields, warnings } = await converted({
    survey: [Object.keys(row), Object.values(row)],
    choices,
  });
  expect(fields).toEqual([{ key: "q", label: "Q", ...field }]);
  expect(warnings).toEqual([]);
});

test("groups and repeats nest, and the top ones head the outline with the questions that open them", async () => {
  const { fields } = await converted({
    survey: `
      type              | name  | label  | relevant     | repeat_count
      text              | plot  | Plot   |              |
      select_one yes_no | any   | Trees? |              |
      begin_repeat      | trees | Trees  | @any = 'yes' |
      integer           | count | Stems  |              |
      begin repeat      | stems | Stem   |              | @count
      begin_group       | size  |        |              |
      decimal           | girth | Girth  |              |
      end_group
      end repeat
      end_repeat        | trees
      end               | end
      note              |       | Thanks`,
    choices,
  });
  expect(fields.map(({ key, section }) => [key, section?.[0]])).toEqual([
    ["plot", undefined],
    ["any", "Trees"],
    ["trees", "Trees"],
    ["end", "Trees"],
    ["note_1", "Further questions"],
  ]);
  expect(fields[2].fields[1]).toEqual({
    key: "stems",
    type: "repeat",
    label: "Stem",
    rowCount: expression("@count"),
    fields: [
      { key: "size", type: "group", fields: [{ key: "girth", type: "decimal", label: "Girth" }] },
    ],
  });
});

test.each([
  ["label::English (en)", "label::Français (fr)", "Français (fr)"],
  ["label:English", "label:French", "french"],
  ["LABEL :: EN", "label::Français", "fr"],
  ["caption::English(en)", "label::French (FR)", "French"],
])("%s and %s are translations, and %s comes first", async (english, french, preferred) => {
  const { form, warnings } = await converted({
    survey: `
      type              | name | ${english} | ${french} | hint     | hint::English
      select_one yes_no | dry  | Dry?       | Sec ?     | Regardez | Look`,
    choices: "list name | name | label::English | label::fr \n yes_no | yes | Yes | Oui",
    settings: `default_language \n ${preferred}`,
  });
  expect(form.languages).toEqual(["fr", "en"]);
  expect(form.fields[0]).toMatchObject({
    label: { en: "Dry?", fr: "Sec ?" },
    hint: { en: "Look", fr: "Regardez" },
    options: [{ label: { en: "Yes", fr: "Oui" } }],
  });
  expect(warnings).toEqual([]);
});

test("labels without a language are a language of their own beside translated ones", async () => {
  const { form } = await converted({
    survey: "type | name | label | label::Twi \n text | a | Name | Din",
  });
  expect(form.languages).toEqual(["default", "Twi"]);
  expect(form.fields[0].label).toEqual({ default: "Name", Twi: "Din" });
});

const survey =
  "type | name | label \n begin group | site | Site \n text | name | Name \n end group";

test("the settings name the form, its edition and its cases", async () => {
  const settings = `
    form_id      | form_title | version    | instance_name | visibility
    Puits à eau! | Wells      | 2026033101 | @name         | Team`;
  const { form, warnings } = await converted({ survey, settings });
  expect(form).toMatchObject({
    code: "Puits_a_eau",
    title: "Wells",
    edition: "2026033101",
    caseName: "/site/name",
    visibility: "team",
  });
  expect(warnings).toEqual(matching(/^settings 2: .*became “Puits_a_eau”/));
});

test("without a form_id the file names the form, and names in other scripts stay apart", async () => {
  const codeOf = async (name) => (await converted({ survey }, name)).form.code;
  expect(await codeOf("forms/Well survey (2).xlsx")).toBe("Well_survey");
  expect(await codeOf("水井 2026.xlsx")).not.toBe(await codeOf("森林 2026.xlsx"));
});

test("what is not supported is left out or simplified, each with a warning in its row", async () => {
  const { fields, warnings } = await converted({
    survey: `
      type                        | name  | label     | image | default    | parameters     | disabled | repeat_count
      audio                       | song  | Song
      select_one_from_file to.csv | town  | Town
      note                        | heard | Was @song | a.png
      date                        | day   | Day       | b.png | 01/02/2026
      image                       | photo | Photo     |       |            | max-pixels=800
      text                        | old   | Old       |       |            |                | yes
                                  | lost  | No type
      begin group                 | films | Films
      video                       | film  | Film
      end group
      integer                     | age   | Age       |       |            |                |          | 3`,
    entities: "dataset \n trees",
  });
  expect(fields.map(({ key, type, label }) => `${type} ${key} ${label}`)).toEqual([
    "text town Town",
    "note heard Was …",
    "date day Day",
    "image photo Photo",
    "integer age Age",
  ]);
  expect(warnings).toEqual(
    matching(
      /^survey 2: .*“audio” is not supported/,
      /^survey 3: .*“to.csv”.*typed in as text/,
      /^survey 4: This needs “song” of row 2/,
      /^survey 4: Pictures.*here and in row 5/,
      /^survey 5: “01\/02\/2026” is no answer.*2026-03-31/,
      /^survey 6: “max-pixels=800”/,
      /^survey 7: .*disabled/,
      /^survey 8: .*no type/,
      /^survey 9: This group has no questions/,
      /^survey 10: .*“video”/,
      /^survey 12: This column does not apply here/,
      /^entities 2: Entities are not supported/,
    ),
  );
});

test("a name with spaces and a styled label are kept as typed, with a warning", async () => {
  const { fields, warnings } = await converted({
    survey: "type | name | label \n text | first name | **Name**",
  });
  expect(fields).toEqual([{ key: "first name", type: "text", label: "**Name**" }]);
  expect(warnings).toEqual(
    matching(
      /^survey 2: This name has spaces/,
      /^survey 2: Markdown and HTML are reduced to plain text\.$/,
    ),
  );
});

test("a broken form gets all its errors at once", async () => {
  const { errors } = await converted({
    survey: `
      type              | name  | parameters
      text              | name
      integer           | name
      select_one towns  | town
      end repeat
      begin repeat      | visits
      begin group       | inner
      text
      end repeat
      range             | depth | step=0,5
      select_one yes_no | _id
      begin group       | last`,
    choices: `${choices}\n yes_no | no | Never`,
  });
  expect(errors).toEqual(
    matching(
      /^survey 3: The name “name” is taken by row 2/,
      /^survey 4: .*no list “towns”/,
      /^survey 5: No repeat has begun/,
      /^survey 7: This group never ends/,
      /^survey 8: This row needs a name/,
      /^survey 10: .*step must be a number.*“0,5”/,
      /^survey 11: .*reserved/,
      /^survey 12: This group never ends/,
      /^choices 4: The list has “no” in row 3 already/,
    ),
  );
});

import { expect, test } from "vitest";
import type { JsonObject } from "../json/value.ts";
import { caseName } from "./case-name.ts";
import type { Configuration } from "./configuration.ts";
import { fieldTrail } from "./field-trail.ts";
import { foldText } from "./fold-text.ts";
import { imageIds } from "./image-ids.ts";
import { labelText } from "./label-text.ts";
import { missingAnswers } from "./missing-answers.ts";

const wells: Configuration = {
  code: "wells",
  edition: "1",
  title: "Wells",
  languages: ["fr", "en"],
  fields: [
    { key: "name", type: "text", translated: true, required: true },
    { key: "use", type: "choice", options: [{ value: 1, label: { en: "Water", fr: "Eau" } }] },
    { key: "photo", type: "image" },
    { key: "pump", type: "group", fields: [{ key: "works", type: "boolean", required: true }] },
    {
      key: "tests",
      type: "repeat",
      required: true,
      fields: [
        { key: "ph", type: "decimal", required: true },
        { key: "strip", type: "image" },
      ],
    },
  ],
};

test.each<[JsonObject, string[]]>([
  [{}, ["/name", "/pump/works", "/tests"]],
  [{ name: { en: " " }, pump: null, tests: [] }, ["/name", "/pump/works", "/tests"]],
  [{ name: { en: "A" }, pump: { works: false }, tests: [{ ph: 0 }, {}] }, ["/tests/1/ph"]],
])("to be submitted, %j lacks %j", (data, paths) => {
  expect(missingAnswers(wells, data).map((fault) => fault.path)).toEqual(paths);
});

test.each<[string, JsonObject, string | null]>([
  ["/name", { name: { en: "Well", fr: "Puits" } }, "Puits"],
  ["/name", { name: { fr: "", sw: "Kisima" } }, "Kisima"],
  ["/name/en", { name: { en: "Well", fr: "Puits" } }, "Well"],
  ["/name", {}, null],
  ["/use", { use: 1 }, "Eau"],
  ["/tests/0/ph", { tests: [{ ph: 0 }] }, "0"],
])("by %s, the case %j is named %j", (pointer, data, name) => {
  expect(caseName({ ...wells, caseName: pointer }, data)).toBe(name);
});

test.each([
  ["/tests/2/ph", ["tests2", "ph"]],
  ["/tests/0/_id", ["tests0"]],
  ["/tests", ["tests"]],
  ["/name/name", ["name"]],
  ["/pump/works", ["pump", "works"]],
  ["/unknown/name", []],
])("the pointer %s passes through %j", (pointer, trail) => {
  const steps = fieldTrail(wells.fields, pointer);
  expect(steps.map(({ field, row }) => field.key + (row ?? ""))).toEqual(trail);
});

test("each image of a case is named once, in lower case", () => {
  const first = "aaaaaaaa-0000-4000-8000-000000000000";
  const second = "bbbbbbbb-0000-4000-8000-000000000000";
  const tests = [{ strip: first.toUpperCase() }, { strip: null }, { strip: second }];
  expect(imageIds(wells, { photo: first, tests })).toEqual([first, second]);
});

test("a label falls back to the base language, to any language, then to the given text", () => {
  const label = { sw: "", en: "Well", fr: "Puits" };
  expect(labelText(label, "fr-CH")).toBe("Puits");
  expect(labelText(label, "sw")).toBe("Well");
  expect(labelText(label, "constructor")).toBe("Well");
  expect(labelText(undefined, "en", "depth")).toBe("depth");
});

test.each([
  ["Puits d'Été", "puits d'ete"],
  ["Straße İZMİR Łódź", "strasse izmir lodz"],
  ["ΟΔΌΣ", "οδοσ"],
  ["a\0b\ud800😀", "ab😀"],
  ["पानी", "पानी"],
])("search sees %j as %j", (text, folded) => {
  expect(foldText(text)).toBe(folded);
});

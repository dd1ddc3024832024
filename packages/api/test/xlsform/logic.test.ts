import { caseName, evaluateForm, initialAnswers, recalculate, submitFaults } from "@fieldcase/core";
import { expect, test } from "vitest";
import { converted, matching } from "./converted.ts";

const now = new Date("2026-03-31T12:00:00Z");
const offered = (form, data, path) =>
  evaluateForm(form, data, now)
    .optionsAt(path)
    .map(({ value }) => value);

test("a form's rules hold on submit, with its own messages", async () => {
  const { form, warnings } = await converted({
    survey: `
      type    | name | label | required  | required_message | constraint | constraint_message | relevant
      integer | age  | Age   | yes       |                  | . < 120    | Too old.
      text    | job  | Job   | @age > 17 | Adults have one.
      text    | toy  | Toy   | true()    |                  |            |                    | @age < 6`,
  });
  expect(warnings).toEqual([]);
  expect(submitFaults(form, { age: 10 }, now)).toEqual([]);
  expect(submitFaults(form, { age: 3 }, now)).toMatchObject([{ path: "/toy" }]);
  expect(submitFaults(form, { age: 130 }, now)).toEqual([
    { path: "/age", message: "Too old." },
    { path: "/job", message: "Adults have one." },
  ]);
});

const counties = `
  list_name | name   | label  | STATE | people
  counties  | king   | King   | WA    | 2000
  counties  | pierce | Pierce | WA    | 900
  counties  | hays   | Hays   | TX    | 240`;

test("choices are filtered and looked up by their columns, and or_other asks what else", async () => {
  const { form, warnings } = await converted({
    survey: `
      type                         | name   | label  | choice_filter  | calculation
      text                         | state  | State
      select_one counties or_other | county | County | state = @state
      calculate                    | people |        |                | instance('counties')/root/item[name = @county]/people
      calculate                    | pulled |        |                | pulldata('counties', 'People', 'name', @county)`,
    choices: counties,
  });
  expect(warnings).toEqual([]);
  expect(offered(form, { state: "TX" }, "/county")).toEqual(["hays", "other"]);
  expect(recalculate(form, { county: "pierce" })).toMatchObject({ people: "900", pulled: "900" });
  const asksWhatElse = (county) => evaluateForm(form, { county }, now).isRelevant("/county_other");
  expect(["other", "hays"].map(asksWhatElse)).toEqual([true, false]);
});

test("a choice that is listed twice is on offer wherever either of its rows is", async () => {
  const { form } = await converted({
    survey: `
      type                | name   | label  | choice_filter
      text                | state  | State
      select_one counties | county | County | state = @state`,
    choices: `${counties}\n counties | king | King | TX`,
    settings: "allow_choice_duplicates \n yes",
  });
  expect(offered(form, { state: "WA" }, "/county")).toEqual(["king", "pierce"]);
  expect(offered(form, { state: "TX" }, "/county").toSorted()).toEqual(["hays", "king"]);
  expect(offered(form, { state: "OR" }, "/county")).toEqual([]);
});

test("a case is named by an expression, and an age counts to the day that it was started", async () => {
  const { form, warnings } = await converted({
    survey: `
      type      | name | label | calculation
      date      | born | Born
      calculate | age  |       | int((today() - @born) div 365.25)`,
    settings: "instance_name \n concat('Aged ', @age)",
  });
  expect(warnings).toEqual(matching(/^survey 3: .*the date at which the case was started/));
  const data = recalculate(form, { ...initialAnswers(form, {}, "", now), born: "2000-01-01" });
  expect(caseName(form, data)).toBe("Aged 26");
});

test("logic that cannot work is dropped with all that relies on it, and the form can still be submitted", async () => {
  const { form, warnings } = await converted({
    survey: `
      type      | name   | label | required | relevant    | constraint | calculation
      calculate | double |       |          |             |            | @price * 2
      calculate | price  |       |          |             |            | pulldata('prices', 'p', 'id', 1)
      text      | why    | Why   | yes      | @double > 9
      integer   | count  | Count |          |             | . > > 1
      integer   | total  | Total |          |             |            | @cuont + 1`,
    settings: "instance_name \n @price",
  });
  expect(form.fields).toEqual([
    { key: "why", type: "text", label: "Why" },
    { key: "count", type: "integer", label: "Count" },
    { key: "total", type: "integer", label: "Total" },
  ]);
  expect(warnings).toEqual(
    matching(
      /^survey 2: This needs “price” of row 3/,
      /^survey 3: .*(pulldata|prices).*left out/,
      /^survey 4: This needs “double” of row 2.*always shown/,
      /^survey 5: .*not checked/,
      /^survey 6: .*cuont.*typed in/,
      /^settings 2: This needs “price”/,
    ),
  );
});

test("calculations that go round in a circle do not stop the import", async () => {
  const { form, warnings } = await converted({
    survey: `
      type    | name | label | calculation
      integer | a    | A     | @b + 1
      integer | b    | B     | @a + 1`,
  });
  expect(form.fields.filter(({ calculation }) => calculation).length).toBeLessThan(2);
  expect(warnings[0]).toMatch(/^survey [23]: .*typed in/);
});

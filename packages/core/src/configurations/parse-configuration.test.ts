import * as fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { configurationSchema } from "./configuration-schema.ts";
import { parseConfiguration } from "./parse-configuration.ts";

const wells = { code: "wells", edition: "1" };
const name = { key: "name", type: "text" };

function faultsOf(settings: object): string[] {
  const parsed = parseConfiguration({ ...wells, ...settings });
  return parsed.ok ? [] : parsed.faults.map(({ path, message }) => `${path} ${message}`);
}

function nested(groups: number): object {
  let field: object = name;
  for (let made = 0; made < groups; made++) field = { key: "g", type: "group", fields: [field] };
  return { fields: [field] };
}

test("what an author may leave out is filled in", () => {
  const field = { key: "__proto__", type: "choice" };
  const input = { code: "wells", edition: 2026, fields: [{ ...field, options: [{ value: 1 }] }] };
  expect(parseConfiguration(input)).toEqual({
    ok: true,
    ignored: [],
    configuration: {
      code: "wells",
      edition: "2026",
      title: "wells",
      fields: [{ ...field, options: [{ value: 1, label: "1" }] }],
    },
  });
});

test("unknown settings are dropped with a warning", () => {
  expect(parseConfiguration({ ...wells, colour: "red", fields: [{ ...name, min: 1 }] })).toEqual({
    ok: true,
    configuration: { ...wells, title: "wells", fields: [name] },
    ignored: ["/colour", "/fields/0/min"].map((path) => expect.objectContaining({ path })),
  });
});

test.each([
  [{ code: "a/b" }, /^\/code A code is/],
  [{ code: ".." }, /^\/code A code is/],
  [{ code: "a".repeat(65) }, /^\/code A code is/],
  [{ edition: "a\0" }, /^\/edition An edition is/],
  [{ edition: undefined }, /^\/edition An edition is/],
  [{ visibility: "all" }, /^\/visibility .*"own", "team", "public"/],
  [{ fields: [{ key: "a", type: "txt" }] }, /^\/fields\/0\/type Unknown type "txt".*text.*repeat/],
  [{ fields: [name, name] }, /^\/fields\/1\/key .*"name" is used twice/],
  [{ fields: [{ ...name, key: "_id" }] }, /^\/fields\/0\/key .*reserved/],
  [{ fields: [{ key: "a", type: "integer", min: 2, max: 1 }] }, /min \(2\) is greater than max/],
  [{ fields: [{ key: "a", type: "choice" }] }, /^\/fields\/0\/options Must be a list/],
  [{ fields: [{ key: "a", type: "choice", options: [{ value: 1 }, { value: "1" }] }] }, /twice/],
  [{ fields: [name], caseName: "/nmae" }, /^\/caseName "\/nmae" does not point/],
  [{ ...nested(1), caseName: "/g" }, /^\/caseName/],
  [{ caseName: "name" }, /^\/caseName Must be a JSON Pointer/],
])("%j is refused with its cause", (settings, fault) => {
  expect(faultsOf(settings)).toEqual([expect.stringMatching(fault)]);
});

test("malformed settings do not hide the contradictions between others", () => {
  const fields = [null, { ...name, maxLength: 1.5 }, name];
  expect(faultsOf({ code: 1, fields }).map((fault) => fault.split(" ")[0])).toEqual([
    "/code",
    "/fields/0",
    "/fields/1/maxLength",
    "/fields/2/key",
  ]);
});

test("a form may nest as deep as a case, and no deeper", () => {
  expect(faultsOf(nested(31))).toEqual([]);
  expect(faultsOf(nested(32))).toEqual([expect.stringContaining("32 levels")]);
  expect(faultsOf(nested(100_000))).toEqual([expect.stringContaining("32 levels")]);
});

test("a flood of faults is cut to the first thousand", () => {
  const fields = [{ key: "g", type: "group", fields: Array(200_000).fill(0) }];
  expect(faultsOf({ fields })).toHaveLength(1000);
});

test("reading stops at a flood of faults in a list, and so never sees what follows", () => {
  const unread = Object.defineProperty({}, "value", { get: () => expect.unreachable() });
  expect(faultsOf({ lists: { a: [...Array(1000).fill(0), unread] } })).toHaveLength(1000);
});

test("a flood of faults among named members is cut short too", () => {
  const junk = Object.fromEntries(Array.from({ length: 200_000 }, (_, at) => [`k${at}`, 0]));
  const field = { key: "a", type: "choice", options: [{ value: 1, attributes: junk }] };
  expect(faultsOf({ fields: [field] })[0]).toBe("/fields/0/options/0/attributes/k0 Must be text.");
  expect(faultsOf({ lists: junk })).toHaveLength(20);
});

test("a form may have 100,000 fields, groups and what they hold included", () => {
  const withFields = (length) => {
    const fields = Array.from({ length }, (_, at) => ({ key: `k${at}`, type: "text" }));
    return faultsOf({ fields: [{ key: "g", type: "group", fields }] });
  };
  expect(withFields(99_999)).toEqual([]);
  expect(withFields(100_000)).toEqual(["/fields A form can have at most 100000 fields."]);
});

test("a form's expressions may have a million characters, and a pattern counts written out", () => {
  const withRules = (...texts) =>
    faultsOf({ fields: texts.map((constraint, at) => ({ ...name, key: `k${at}`, constraint })) });
  const longest = Array(100).fill("1".padEnd(10_000));
  const tooMuch = [expect.stringContaining("1000000 characters in all")];
  expect(withRules(...longest)).toEqual([]);
  expect(withRules(...longest, "1")).toEqual(tooMuch);
  expect(withRules(...longest.slice(1), `regex(., '${"a{1000}".repeat(10)}')`)).toEqual(tooMuch);
});

test("any setting of any shape gets faults, or a configuration that parses to itself", () => {
  const setting = fc.constantFrom("key", "type", "label", "options", "fields", "min", "section");
  const type = fc.constantFrom("text", "choice", "repeat", "decimal");
  const property = fc.property(type, setting, fc.jsonValue(), (type, setting, value) => {
    const field = { key: "a", type, options: [{ value: 1 }], fields: [], [setting]: value };
    const parsed = parseConfiguration({ ...wells, fields: [field] });
    if (!parsed.ok) expect(parsed.faults[0]?.path).toContain(`/fields/0/${setting}`);
    else expect(parseConfiguration(parsed.configuration)).toEqual({ ...parsed, ignored: [] });
  });
  return fc.assert(property, { seed: 7, numRuns: 1000 });
});

test.each(["input", "output"] as const)("the schema describes its %s as JSON Schema", (io) => {
  const schema = z.toJSONSchema(configurationSchema, { io });
  expect(schema.required).toEqual(["code", "edition"]);
  expect(JSON.stringify(schema)).toContain("maxRows");
});

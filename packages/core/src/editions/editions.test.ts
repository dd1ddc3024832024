import { describe, expect, test } from "vitest";
import type { Configuration, Field } from "../configurations/configuration.ts";
import type { JsonObject } from "../json/value.ts";
import type { Choices } from "../merge/conflict.ts";
import { checkEdition } from "./check-edition.ts";
import { type CaseContent, contentInEdition, dataForEdition, retiredFields } from "./map-case.ts";
import { mergeUpload } from "./merge-upload.ts";

const text = (key: string, movedFrom?: string): Field => ({ key, type: "text", movedFrom });
const integer = (key: string): Field => ({ key, type: "integer" });
const group = (key: string, fields: Field[], more = {}): Field => ({
  key,
  type: "group",
  fields,
  ...more,
});
const repeat = (key: string, fields: Field[], more = {}): Field => ({
  key,
  type: "repeat",
  fields,
  ...more,
});
const pick = (type: "choice" | "choices", values: string): Field => ({
  key: "use",
  type,
  options: [...values].map((value) => ({ value, label: value })),
});
const editionsOf = (...forms: (Field[] | undefined)[]): Configuration[] =>
  forms.map((fields, at) => ({ code: "wells", edition: `${at + 1}`, title: "Wells", fields }));
const at = (edition: number, data: JsonObject, retired?: JsonObject): CaseContent => ({
  edition: `${edition}`,
  data,
  ...(retired && { retired }),
});

// biome-ignore format: a table
test.each<[string, (Field[] | undefined)[], JsonObject, data: JsonObject, retired?: JsonObject]>([
  ["answers follow a chain of renames", [[text("a")], [text("b", "/a")], [group("g", [text("c", "/b")])]], { a: "x" }, { g: { c: "x" } }, undefined],
  ["two fields may swap keys", [[text("a"), text("b")], [text("a", "/b"), text("b", "/a")]], { a: "x", b: "y" }, { a: "y", b: "x" }, undefined],
  ["a new field does not inherit the key it took over", [[text("a")], [text("a"), text("b", "/a")]], { a: "x" }, { b: "x" }, undefined],
  ["a movedFrom that was copied over does nothing", [[text("a")], [text("a"), text("b", "/a")], [text("a"), text("b", "/a")]], { a: "x" }, { b: "x" }, undefined],
  ["a group moves with all it holds", [[group("g", [text("a"), text("b")])], [group("h", [text("a")], { movedFrom: "/g" }), text("b", "/g/b")]], { g: { a: "x", b: "y" } }, { h: { a: "x" }, b: "y" }, undefined],
  ["rows move, and answers within them", [[repeat("r", [text("a")])], [repeat("s", [text("b", "/r/a")], { movedFrom: "/r" })]], { r: [{ _id: "i", a: "x" }] }, { s: [{ _id: "i", b: "x" }] }, undefined],
  ["removed answers mirror the old structure", [[group("g", [text("a")]), repeat("r", [text("a"), text("b")])], [repeat("r", [text("a")])]], { g: { a: "x" }, r: [{ b: "y" }, { a: "z" }] }, { r: [{}, { a: "z" }] }, { g: { a: "x" }, r: [{ b: "y" }, {}] }],
  ["a removed repeat takes along what had retired from it", [[repeat("r", [text("a"), text("b")])], [repeat("r", [text("a")])], []], { r: [{ _id: "i", a: "x", b: "y" }] }, {}, { r: [{ _id: "i", a: "x", b: "y" }] }],
  ["a reused key starts empty", [[text("a")], [], [text("a")]], { a: "x" }, {}, { a: "x" }],
  ["an answer of another type retires", [[text("a")], [integer("a")]], { a: "x" }, {}, { a: "x" }],
  ["an answer that still fits stays", [[{ key: "a", type: "decimal" }], [integer("a")]], { a: 2 }, { a: 2 }, undefined],
  ["only the removed option retires", [[pick("choices", "ab")], [pick("choices", "a")]], { use: ["a", "b"] }, { use: ["a"] }, { use: ["b"] }],
  ["rows beyond a lowered limit retire", [[repeat("r", [text("a")])], [repeat("r", [text("a")], { maxRows: 1 })]], { r: [{ a: "x" }, { a: "y" }] }, { r: [{ a: "x" }] }, { "r@1": [{ a: "y" }] }],
  ["a first set of fields takes what fits", [undefined, [text("a")]], { a: "x", b: [1] }, { a: "x" }, { b: [1] }],
  ["a first set of fields retires what it would calculate", [undefined, [text("a"), { ...text("b"), calculation: "'new'" }]], { a: "x", b: "typed" }, { a: "x", b: "new" }, { b: "typed" }],
  ["an edition without fields takes everything", [[text("a"), text("b")], [text("a")], undefined], { a: "x", b: "y" }, { a: "x" }, { b: "y" }],
])("%s", (_, forms, old, data, retired) => {
  const editions = editionsOf(...forms);
  const content = contentInEdition(editions, at(1, old), `${forms.length}`);
  expect(content).toStrictEqual(at(forms.length, data, retired));
  if (forms.at(-1)) expect(dataForEdition(editions, content, "1")).toEqual(old);
});

test("what was typed without fields outlives a calculation in a group or a row", () => {
  const calculated = [{ ...text("b"), calculation: "'new'" }];
  const editions = editionsOf(undefined, [group("g", calculated), repeat("r", calculated)]);
  const holding = (b: string): JsonObject => ({ g: { b }, r: [{ b }] });
  expect(contentInEdition(editions, at(1, holding("typed")), "2")).toEqual(
    at(2, holding("new"), holding("typed")),
  );

  const current = at(2, holding("new"), holding("typed"));
  const upload = at(1, { ...holding("typed"), g: { b: "retyped" } });
  const merged = mergeUpload({ editions, base: at(1, holding("typed")), current, upload });
  expect(merged).toEqual({ content: at(2, holding("new"), upload.data), conflicts: [] });
});

test("a key that retires twice keeps both answers, each under its own label", () => {
  const labelled = (label: string): Field[] => [{ key: "a", type: "text", label, required: true }];
  const editions = editionsOf(labelled("Old"), [], labelled("New"), []);
  const content = contentInEdition(editions, at(3, { a: "new" }, { a: "old" }), "4");
  expect(content.retired).toEqual({ a: "old", "a@3": "new" });
  expect(retiredFields(editions, "4")).toEqual([
    { key: "a", type: "text", label: "Old" },
    { key: "a@3", type: "text", label: "New" },
  ]);
});

describe("an upload", () => {
  const editions = editionsOf(
    [text("name"), text("year"), pick("choice", "ab"), repeat("tests", [text("ph"), text("kit")])],
    [
      text("title", "/name"),
      text("owner"),
      pick("choice", "abc"),
      repeat("tests", [text("ph"), text("lab")]),
    ],
  );
  const merge = (
    base: CaseContent | undefined,
    current: CaseContent,
    upload: CaseContent,
    choices?: Choices,
  ) => mergeUpload({ editions, base, current, upload, choices });
  const rows = (...ph: string[]) => ({ tests: ph.map((each) => ({ ph: each })) });
  const kits = (...kit: string[]) =>
    ({ tests: kit.map((each) => (each ? { kit: each } : {})) }) as JsonObject;
  const withKits = at(2, rows("6", "7"), kits("x", "y"));

  // biome-ignore format: a table
  test.each<[string, base: CaseContent, current: CaseContent | "base", upload: CaseContent, CaseContent]>([
    ["stays in the edition that all sides share", at(1, { name: "a" }), "base", at(1, { name: "b" }), at(1, { name: "b" })],
    ["of a newer edition takes the case along", at(1, { name: "a", year: "y" }), "base", at(2, { title: "b" }), at(2, { title: "b" }, { year: "y" })],
    ["of an older edition follows a rename", at(1, { name: "a" }), at(2, { title: "a", owner: "o" }), at(1, { name: "b" }), at(2, { title: "b", owner: "o" })],
    ["keeps fields that its edition lacks", at(2, { title: "a", owner: "o" }), "base", at(1, {}), at(2, { owner: "o" })],
    ["keeps them in rows that it moves", at(2, { tests: [{ ph: "6", lab: "l" }, { ph: "7" }] }), "base", at(1, rows("7", "6")), at(2, { tests: [{ ph: "7" }, { ph: "6", lab: "l" }] })],
    ["keeps an option that its edition lacks", at(2, { use: "c" }), "base", at(1, { name: "a" }), at(2, { title: "a", use: "c" })],
    ["keeps retired answers", at(2, {}, { year: "y" }), "base", at(2, { title: "a" }), at(2, { title: "a" }, { year: "y" })],
    ["keeps them though its edition has the field", at(2, {}, { year: "y" }), "base", at(1, { name: "a" }), at(2, { title: "a" }, { year: "y" })],
    ["edits an answer that has since retired", at(1, { year: "y" }), at(2, {}, { year: "y" }), at(1, { year: "z" }), at(2, {}, { year: "z" })],
    ["moves retired answers with their rows", withKits, "base", at(2, rows("5", "7", "6")), at(2, rows("5", "7", "6"), kits("", "y", "x"))],
    ["removes them with their rows", withKits, "base", at(2, rows("7")), at(2, rows("7"), kits("y"))],
    ["keeps them in a row whose only answer it edits", withKits, "base", at(2, rows("8", "7")), at(2, rows("8", "7"), kits("x", "y"))],
  ])("%s", (_, base, current, upload, content) => {
    expect(merge(base, current === "base" ? base : current, upload)).toEqual({ content, conflicts: [] });
  });

  test("conflicts at a retired answer that the server changed too", () => {
    const sides = [at(1, { year: "y" }), at(2, {}, { year: "s" }), at(1, { year: "m" })] as const;
    expect(merge(...sides).conflicts).toEqual([
      { id: "/year", path: "/year", base: "y", mine: "m", theirs: "s", retired: true },
    ]);
    expect(merge(...sides, { "/year": "mine" }).content).toEqual(at(2, {}, { year: "m" }));
  });

  test("conflicts rather than overwrite an answer that its edition could not show", () => {
    const base = at(2, { use: "c" });
    expect(merge(base, base, at(1, { use: "a" })).conflicts).toEqual([
      { id: "/use", path: "/use", mine: "a", theirs: "c" },
    ]);
  });

  test("conflicts rather than guess which row a retired answer belongs to", () => {
    const upload = at(2, rows("8", "9", "7"));
    expect(merge(withKits, withKits, upload).conflicts).toEqual([
      {
        id: "/tests",
        path: "/tests",
        base: withKits.data.tests,
        mine: upload.data.tests,
        theirs: withKits.data.tests,
      },
    ]);
    expect(merge(withKits, withKits, upload, { "/tests": { value: [{ ph: "7" }] } })).toEqual({
      content: at(2, rows("7"), kits("y")),
      conflicts: [],
    });
  });

  test("from an unknown base conflicts only over what its edition can hold", () => {
    const current = at(2, { title: "a", owner: "o" }, { year: "y" });
    expect(merge(undefined, current, at(1, { name: "b" }))).toEqual({
      content: current,
      conflicts: [{ id: "/title", path: "/title", mine: "b", theirs: "a" }],
    });
  });
});

describe("checking an edition", () => {
  const previous = [text("a"), text("b", "/gone"), repeat("r", [text("c")])];
  const check = (fields: Field[]) => {
    const [first, second] = editionsOf(previous, fields) as [Configuration, Configuration];
    return checkEdition(first, second);
  };

  // biome-ignore format: a table
  test.each([
    ["names nothing", [text("x", "/nothing")], "/fields/0/movedFrom", "no field at /nothing"],
    ["is claimed twice", [text("x", "/a"), text("y", "/a")], "/fields/1/movedFrom", "already moves to /x"],
    ["leaves a repeat", [text("x", "/r/c")], "/fields/0/movedFrom", "out of a repeat"],
    ["enters a repeat", [repeat("r", [text("x", "/a")])], "/fields/0/fields/0/movedFrom", "out of a repeat"],
  ])("a movedFrom that %s is a fault", (_, fields, path, message) => {
    expect(check(fields).faults).toEqual([{ path, message: expect.stringContaining(message) }]);
  });

  test("a copy of the previous file is fine, with its movedFrom", () => {
    expect(check(previous)).toEqual({ faults: [], warnings: [] });
  });

  test("removed and changed fields are warned of", () => {
    expect(check([integer("a"), text("x", "/b")]).warnings).toEqual([
      expect.stringContaining("/a has changed"),
      expect.stringContaining("/r is removed"),
    ]);
  });
});

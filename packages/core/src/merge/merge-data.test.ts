import { describe, expect, test } from "vitest";
import type { Field } from "../configurations/configuration.ts";
import type { Json, JsonObject } from "../json/value.ts";
import type { Choices } from "./conflict.ts";
import { mergeData } from "./merge-data.ts";

const text = (key: string, more = {}): Field => ({ key, type: "text", ...more });
const number = (key: string): Field => ({ key, type: "decimal" });
const options = ["a", "b", "c", "d"].map((value) => ({ value, label: value }));
const parts: Field = { key: "parts", type: "repeat", fields: [text("p"), number("n")] };
const fields: Field[] = [
  text("name"),
  number("depth"),
  text("notes", { multiline: true, maxLength: 30 }),
  text("story", { multiline: true, translated: true }),
  { key: "uses", type: "choices", options },
  { key: "spot", type: "geopoint" },
  { key: "plot", type: "geometry" },
  { key: "pump", type: "group", fields: [text("make"), number("year")] },
  { key: "rows", type: "repeat", maxRows: 5, fields: [text("k"), number("x"), number("y"), parts] },
];

/** The merged data, or the paths of the conflicts. */
type Line<Value> = [string, base: Value, mine: Value, theirs: Value, expected: Value | string[]];

function outcome(form: Field[] | undefined, ...[base, mine, theirs]: JsonObject[]): Json {
  const result = mergeData({ fields: form, base, mine: mine ?? {}, theirs: theirs ?? {} });
  return result.conflicts.length > 0 ? result.conflicts.map(({ path }) => path) : result.data;
}

const line = (to: number): Json => ({
  type: "LineString",
  coordinates: [
    [0, 0],
    [to, 1],
  ],
});

// biome-ignore format: a table
test.each<Line<JsonObject>>([
  ["each side's change is taken", { name: "a", depth: 1 }, { name: "b", depth: 1 }, { name: "a", depth: 0 }, { name: "b", depth: 0 }],
  ["the same change is no conflict", { depth: 1 }, { depth: 2, name: "a" }, { depth: 2 }, { depth: 2, name: "a" }],
  ["different changes conflict", { depth: 1 }, { depth: 2 }, { depth: 3 }, ["/depth"]],
  ["removing is a change", { depth: 1 }, {}, { depth: 3 }, ["/depth"]],
  ["null is no answer", {}, { depth: null }, { depth: 3 }, { depth: 3 }],
  ["null and absent remove alike", { depth: 1 }, { depth: null, name: "a" }, {}, { name: "a" }],
  ["groups merge by key", {}, { pump: { make: "m" } }, { pump: { year: 1 } }, { pump: { make: "m", year: 1 } }],
  ["removing a group removes only the answers it had", { pump: { make: "m" } }, {}, { pump: { make: "m", year: 1 } }, { pump: { year: 1 } }],
  ["a removed group conflicts at the edited answer", { pump: { make: "m", year: 1 } }, { pump: null }, { pump: { make: "n", year: 1 } }, ["/pump/make"]],
  ["an emptied group is not invented", { pump: { make: "m", year: 1 } }, { pump: { make: "m" } }, { pump: { year: 1 } }, {}],
  ["texts merge by language, then by line", { story: { en: "a\nb" } }, { story: { en: "A\nb", fr: "c" } }, { story: { en: "a\nB" } }, { story: { en: "A\nB", fr: "c" } }],
  ["one language conflicts alone", {}, { story: { en: "a", fr: "c" } }, { story: { en: "b" } }, ["/story/en"]],
  ["choices merge as sets", { uses: ["b", "a"] }, { uses: ["b", "c"] }, { uses: ["d", "b", "a"] }, { uses: ["d", "b", "c"] }],
  ["reordering choices is no change", { uses: ["a", "b"] }, { uses: ["b", "a"] }, { uses: ["a"] }, { uses: ["a"] }],
  ["absent choices are empty", { uses: ["a"] }, {}, { uses: ["a", "b"] }, { uses: ["b"] }],
  ["a point is one answer", { spot: { lat: 1, lon: 1 } }, { spot: { lat: 2, lon: 1 } }, { spot: { lat: 1, lon: 2 } }, ["/spot"]],
  ["a geometry is one answer", { plot: line(1) }, { plot: line(2) }, { plot: line(3) }, ["/plot"]],
  ["a plain text is one answer", { name: "a\nb" }, { name: "A\nb" }, { name: "a\nB" }, ["/name"]],
  ["a removed text conflicts with an edit of it", { notes: "a\nb" }, {}, { notes: "a\nb\nc" }, ["/notes"]],
  ["a text that grows too long conflicts", { notes: "a\nb" }, { notes: `${"a".repeat(20)}\nb` }, { notes: `a\n${"b".repeat(20)}` }, ["/notes"]],
])("%s", (_, base, mine, theirs, expected) => {
  expect(outcome(fields, base, mine, theirs)).toEqual(expected);
});

describe("rows", () => {
  const [A, B, C, D, E, F] = [..."ABCDEF"].map((k, at) => ({ k, x: at, y: at + 10 }));
  const id = (_id: string, row: JsonObject | undefined, more = {}) => ({ _id, ...row, ...more });
  const [a, b, c] = [id("a", A), id("b", B), id("c", C)];
  const part = (p: string, n = 0) => ({ p, n });

  // biome-ignore format: a table
  test.each<Line<(JsonObject | undefined)[]>>([
    ["an id matches a row that was rewritten", [a], [id("a", D, { y: 10 })], [{ ...a, y: 7 }], [id("a", D, { y: 7 })]],
    ["a new id is a new row, however alike", [a], [id("z", A)], [{ ...a, y: 7 }], ["/rows/0"]],
    ["content matches a row wherever it is", [A, B], [{ ...B, x: 7 }, A], [A, { ...B, y: 8 }], [{ k: "B", x: 7, y: 8 }, A]],
    ["half of the answers make an edit", [{ k: "A", x: 1 }], [{ k: "A", x: 2 }], [{ k: "Z", x: 1 }], [{ k: "Z", x: 2 }]],
    ["less than half does not", [A], [{ ...A, x: 7, y: 7 }], [{ ...A, k: "Z" }], ["/rows/0"]],
    ["a tie matches nothing", [{ ...A, k: "P" }, { ...A, k: "Q" }], [{ ...A, k: "R" }], [{ ...A, k: "P", x: 7 }, { ...A, k: "Q" }], ["/rows/0"]],
    ["two equal claims to a row match nothing", [A], [{ ...A, x: 7 }, { ...A, x: 8 }], [{ ...A, y: 9 }], ["/rows/0"]],
    ["identical rows are matched before edited ones", [A], [{ ...A, x: 7 }, A], [{ ...A, y: 9 }], [{ ...A, x: 7 }, { ...A, y: 9 }]],
    ["twins are matched one to one", [A, A], [A], [A, A, B], [A, B]],
    ["each side may edit its own twin", [A, A], [{ ...A, x: 7 }, A], [A, { ...A, x: 8 }], [{ ...A, x: 7 }, { ...A, x: 8 }]],
    ["both removing a twin removes one", [A, B, A], [B, A], [A, B], [B, A]],
    ["a row rewritten on both sides makes the repeat a conflict", [A, B], [C, B], [D, B], ["/rows"]],
    ["so does a row rewritten on one side and removed on the other", [A, B], [B], [D, B], ["/rows"]],
    ["a row rewritten alike on both sides is kept once", [A, B], [C, B, E], [C, B], [C, B, E]],
    ["a new row elsewhere is not in a removed row's place", [A, B], [B, C], [B], [B, C]],
    ["ids tell a new row from a removed one", [a], [b], [c], [c, b]],
    ["moving is not editing", [A, B, C], [C, A, B], [A, B], [A, B]],
    ["the side that moved gives the order", [a, b, c], [c, a, b], [a, { ...b, x: 7 }, c], [c, a, { ...b, x: 7 }]],
    ["the server gives the order if both moved", [A, B, C], [C, A, B], [B, A, C], [B, A, C]],
    ["new rows keep their place, the server's first", [A, B], [C, A, D, B], [A, E, B], [C, A, E, D, B]],
    ["an appended row stays last when others move", [A, B, C], [A, B, C, D], [C, A, B], [C, A, B, D]],
    ["a row added on both sides is kept once", [A], [A, B, C], [A, C], [A, B, C]],
    ["one id added on both sides merges by answer", [], [id("a", { x: 1, y: 1 })], [id("a", { x: 2, k: "A" })], ["/rows/0/x"]],
    ["giving a row an id is not editing it", [A, B], [a, b], [{ ...A, x: 7 }], [{ ...a, x: 7 }]],
    ["a path points into the server's rows", [a, b], [a, { ...b, x: 7 }], [c, a, { ...b, x: 8 }], ["/rows/2/x"]],
    ["or into the base for a row that the server removed", [a, b], [{ ...b, x: 7 }], [a], ["/rows/1"]],
    ["also in a row that has moved", [a, id("b", { parts: [part("p")] })], [a, id("b", { parts: [part("p", 1)] })], [id("b", {}), a], ["/rows/1/parts/0"]],
    ["nested rows tell their rows apart", [{ parts: [part("p"), part("q")] }], [{ parts: [part("p", 1), part("q")] }], [{ parts: [part("p"), part("q", 2)] }], [{ parts: [part("p", 1), part("q", 2)] }]],
    ["many new nested rows leave a row itself", [A], [{ ...A, parts: [..."pqrst"].map((p) => part(p)) }], [{ ...A, x: 7 }], [{ ...A, x: 7, parts: [..."pqrst"].map((p) => part(p)) }]],
    ["too many rows conflict", [A, B, C, D], [A, B, C, D, E], [A, B, C, D, F], ["/rows"]],
  ])("%s", (_, base, mine, theirs, expected) => {
    const sides = [base, mine, theirs].map((rows) => ({ rows }) as JsonObject);
    const conflicts = typeof expected[0] === "string";
    expect(outcome(fields, ...sides)).toEqual(conflicts ? expected : { rows: expected });
  });

  test("two conflicts at one path have their own ids, and their own choices", () => {
    const sides = {
      base: { rows: [a, b] },
      mine: { rows: [{ ...a, x: 7 }] },
      theirs: { rows: [{ ...b, x: 8 }] },
    };
    const { conflicts } = mergeData({ fields, ...sides });
    expect(conflicts).toEqual([
      { id: "/rows/0", path: "/rows/0", base: b, theirs: { ...b, x: 8 } },
      { id: "/rows/0~~2", path: "/rows/0", base: a, mine: { ...a, x: 7 } },
    ]);
    const choices: Choices = { "/rows/0": "theirs", "/rows/0~~2": "mine" };
    expect(mergeData({ fields, ...sides, choices }).data.rows).toHaveLength(2);
  });

  test("a choice may reveal that there are too many rows, which is then settled too", () => {
    const others = ["p", "q", "r", "s"].map((each) => id(each, {}));
    const sides = {
      base: { rows: [a, ...others] },
      mine: { rows: [{ ...a, x: 7 }, ...others] },
      theirs: { rows: [...others, b] },
    };
    const ids = (choices: Choices) =>
      mergeData({ fields, ...sides, choices }).conflicts.map((conflict) => conflict.id);
    expect(ids({})).toEqual(["/rows/0"]);
    expect(ids({ "/rows/0": "mine" })).toEqual(["/rows"]);
    const choices: Choices = { "/rows/0": "mine", "/rows": "mine" };
    expect(mergeData({ fields, ...sides, choices })).toEqual({ data: sides.mine, conflicts: [] });
  });

  test.each([
    ["a distinct answer", (at: number) => ({ serial: at, kind: at % 3 })],
    ["only yes-or-no answers", (at: number) => ({ ...[...at.toString(2).padStart(13, "0")] })],
  ])("5,000 rows with %s merge when both sides edit all", (_, row) => {
    const rows = (x: number, y: number) => ({
      rows: Array.from({ length: 5000 }, (_, at) => ({ ...(row(at) as object), x, y })),
    });
    expect(outcome(undefined, rows(0, 0), rows(1, 0), rows(0, 1))).toEqual(rows(1, 1));
  });
});

describe("without fields", () => {
  const json = (source: string): JsonObject => JSON.parse(source);

  // biome-ignore format: a table
  test.each<Line<JsonObject>>([
    ["objects merge by key", {}, { a: { x: 1 } }, { a: { y: 2 } }, { a: { x: 1, y: 2 } }],
    ["null is a value", { a: 1 }, { a: null }, {}, ["/a"]],
    ["an object that both sides keep stays", { a: { x: 1, y: 1 } }, { a: { x: 1 } }, { a: { y: 1 } }, { a: {} }],
    ["lists of objects are rows", { a: [] }, { a: [{ x: 1 }] }, { a: [{ x: 2 }] }, { a: [{ x: 2 }, { x: 1 }] }],
    ["other lists are one answer", { a: [1] }, { a: [1, 2] }, { a: [0, 1] }, ["/a"]],
    ["a text is one answer", { a: "a\nb" }, { a: "A\nb" }, { a: "a\nB" }, ["/a"]],
    ["a change of type conflicts with an edit", { a: { x: 1 } }, { a: "x" }, { a: { x: 2 } }, ["/a"]],
    ["rows that share an id are all kept", { a: [] }, { a: [{ _id: "i", x: 1 }, { _id: "i", x: 2 }] }, { a: [{ _id: "i", x: 3 }] }, { a: [{ _id: "i", x: 3 }, { _id: "i", x: 1 }, { _id: "i", x: 2 }] }],
    ["any key is a key", {}, json('{"__proto__":{"x":1}}'), json('{"__proto__":{"y":1},"constructor":1}'), json('{"__proto__":{"y":1,"x":1},"constructor":1}')],
    ["paths are escaped", {}, { "a/b~": 1 }, { "a/b~": 2 }, ["/a~1b~0"]],
  ])("%s", (_, base, mine, theirs, expected) => {
    expect(outcome(undefined, base, mine, theirs)).toEqual(expected);
  });
});

test("a conflict names the sides that have a value, and the data previews the server's", () => {
  const sides = { base: { depth: 1 }, mine: { depth: null, name: "a" }, theirs: { depth: 3 } };
  expect(mergeData({ fields, ...sides })).toStrictEqual({
    data: { depth: 3, name: "a" },
    conflicts: [{ id: "/depth", path: "/depth", base: 1, theirs: 3 }],
  });
});

test.each([
  ["mine", { depth: 2 }],
  ["theirs", { depth: 3 }],
  [{ value: 4 }, { depth: 4 }],
  [{ value: null }, {}],
] as const)("the choice %j settles a conflict", (choice, data) => {
  const sides = { base: { depth: 1 }, mine: { depth: 2 }, theirs: { depth: 3 } };
  const choices = { "/depth": choice };
  expect(mergeData({ fields, ...sides, choices })).toEqual({ data, conflicts: [] });
});

test("from an unknown base every differing answer is a conflict", () => {
  const mine = { name: "a", depth: 1, uses: ["a", "b"], pump: { make: "m" } };
  const theirs = { name: "a", uses: ["b", "a"], notes: "n", rows: [{ _id: "r", x: 2 }] };
  const result = mergeData({
    fields,
    base: undefined,
    mine: { ...mine, rows: [{ _id: "r", x: 1 }] },
    theirs,
  });
  expect(result.conflicts.map(({ id }) => id)).toEqual([
    "/notes",
    "/rows/0/x",
    "/depth",
    "/pump/make",
  ]);
  expect(result.data).toEqual(theirs);
});

import * as fc from "fast-check";
import { expect, test } from "vitest";
import type { Configuration, Field } from "./configuration.ts";
import { answerFits, validateData } from "./validate-data.ts";

const freeForm: Configuration = { code: "wells", edition: "1", title: "Wells" };
const options = ["a", 1].map((value) => ({ value, label: "Option" }));
const fields: Field[] = [
  { key: "text", type: "text", maxLength: 2, required: true },
  { key: "translated", type: "text", translated: true },
  { key: "integer", type: "integer" },
  { key: "decimal", type: "decimal", min: 0, max: 14 },
  { key: "choice", type: "choice", options },
  { key: "choices", type: "choices", options },
  ...(["boolean", "date", "time", "datetime", "geopoint", "geometry", "image"] as const).map(
    (type) => ({ key: type, type }),
  ),
  { key: "group", type: "group", fields: [{ key: "__proto__", type: "integer" }] },
  { key: "repeat", type: "repeat", maxRows: 2, fields: [{ key: "ph", type: "decimal" }] },
];
const wells: Configuration = { ...freeForm, languages: ["en", "fr"], fields };

const pathsOf = (data: unknown, configuration = wells): string[] =>
  validateData(configuration, data).map((fault) => fault.path);

const point = { type: "Point", coordinates: [7, 46] };
const feature = { type: "Feature", geometry: point, properties: {} };
const polygon = (ring: string): object => ({ type: "Polygon", coordinates: [JSON.parse(ring)] });
const uuid = "0198c5f2-7b1e-7c3a-9d4e-5f6a7b8c9d0e";

test.each<[string, unknown[], unknown[]]>([
  ["text", ["", "😀😀", "\0\ud800"], ["abc", 1, { en: "a" }]],
  ["translated", [{}, { en: "Well", fr: "" }], ["Well", { de: "Brunnen" }, { en: 1 }]],
  ["integer", [0, -3], [1.5, "1", Infinity]],
  ["decimal", [0, 14, 6.5], [-0.1, 14.1, "7", Number.NaN]],
  ["boolean", [true, false], [0, "true"]],
  ["date", ["2024-02-29", "2000-02-29"], ["1900-02-29", "2026-04-31", "2026-13-01", "2026-1-1"]],
  ["time", ["00:00", "23:59:59.123Z", "14:30:00+03:00"], ["24:00", "9:30", "12:60"]],
  ["datetime", ["2026-03-31T14:30", "2026-03-31T14:30:00Z"], ["2026-03-31", "2026-02-30T14:30"]],
  ["choice", ["a", 1], ["1", "constructor", ["a"]]],
  ["choices", [[], [1, "a"]], ["a", ["a", "a"], ["b"], [null]]],
  ["image", [uuid, uuid.toUpperCase()], ["photo.jpg", `${uuid}0`]],
  [
    "geopoint",
    [{ lat: -90, lon: 180, altitude: -4, accuracy: null }],
    [{ lat: 1 }, { lat: 91, lon: 0 }, { lat: 0, lon: 0, z: 1 }, { lat: 0, lon: 0, accuracy: -1 }],
  ],
  [
    "geometry",
    [
      polygon("[[0,0],[1,0],[1,1],[0,0]]"),
      { type: "GeometryCollection", geometries: [point] },
      { type: "FeatureCollection", features: [feature, { ...feature, geometry: null }] },
    ],
    [
      polygon("[[0,0],[1,0],[1,1],[0,1]]"),
      { type: "constructor" },
      { type: "Point", coordinates: [7, 91] },
      { type: "LineString", coordinates: [[7, 46]] },
      { type: "FeatureCollection", features: [point] },
      { ...feature, properties: { area: Infinity } },
    ],
  ],
  ["group", [{}, { ["__proto__"]: 1 }], [[], { ["__proto__"]: "1" }, { _id: "a" }]],
  [
    "repeat",
    [[], [{ _id: "a", ph: 7 }, {}]],
    [{}, [null], [{}, {}, {}], [{ _id: 1 }], [{ _id: "a" }, { _id: "a" }]],
  ],
])("a %s field takes its own kind of answer, or null", (key, fitting, unfitting) => {
  for (const value of [...fitting, null]) expect(pathsOf({ [key]: value })).toEqual([]);
  for (const value of unfitting) {
    expect(pathsOf({ [key]: value }), JSON.stringify(value)).toEqual([
      expect.stringMatching(`^/${key}`),
    ]);
  }
});

test("all faults come at once, each with its pointer", () => {
  const data = { "a/b~": 1, constructor: null, repeat: [{}, { ph: "7" }], boolean: 1 };
  expect(pathsOf(data)).toEqual(["/a~1b~0", "/constructor", "/repeat/1/ph", "/boolean"]);
});

test.each([null, [], "text"])("%j is not a case", (data) => {
  expect(pathsOf(data, freeForm)).toEqual([""]);
});

test("any language goes where the configuration lists none", () => {
  expect(pathsOf({ translated: { de: "Brunnen" } }, { ...freeForm, fields })).toEqual([]);
});

test("a number that cannot be kept exact is refused with its path and a way out", () => {
  const message = expect.stringMatching(/cannot be kept exact.*as text/);
  expect(validateData(wells, { integer: Infinity })).toEqual([{ path: "/integer", message }]);
  expect(validateData(freeForm, { a: [1, Infinity] })).toEqual([{ path: "/a/1", message }]);
});

test("a case may be 32 levels deep, and no more", () => {
  const lists = (depth: number): unknown => JSON.parse("[".repeat(depth) + "]".repeat(depth));
  expect(pathsOf({ a: lists(31) }, freeForm)).toEqual([]);
  expect(pathsOf({ a: lists(32) }, freeForm)).toEqual([`/a${"/0".repeat(31)}`]);
  expect(pathsOf({ a: lists(100_000) }, freeForm)).toHaveLength(1);
  for (const { key } of fields) expect(pathsOf({ [key]: lists(100_000) })).toHaveLength(1);
});

test("the report stays small, however many the faults or long their paths", () => {
  const numbers = Array(5000).fill(Infinity);
  expect(pathsOf({ numbers }, freeForm)).toHaveLength(1000);
  expect(pathsOf({ ["k".repeat(1_000_000)]: numbers }, freeForm)).toHaveLength(1);
});

test("an answer fits its field exactly when a save would take it", () => {
  const property = fc.property(fc.constantFrom(...fields), fc.jsonValue(), (field, value) => {
    const paths = pathsOf({ [field.key]: value }, { ...freeForm, fields: [field] });
    expect(answerFits(field, value)).toBe(paths.length === 0);
  });
  return fc.assert(property, { seed: 7, numRuns: 2000 });
});

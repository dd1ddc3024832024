import { expect, test } from "vitest";
import type { Field } from "../configurations/configuration.ts";
import type { JsonObject } from "../json/value.ts";
import { type Change, diffData } from "./diff-data.ts";

const fields: Field[] = [
  { key: "title", type: "text", translated: true },
  { key: "uses", type: "choices", options: [] },
  { key: "spot", type: "geopoint" },
  { key: "pump", type: "group", fields: [{ key: "year", type: "integer" }] },
  { key: "rows", type: "repeat", fields: ["k", "x"].map((key) => ({ key, type: "text" })) },
];
const A = { k: "A", x: "1" };
const B = { k: "B", x: "2" };

// biome-ignore format: a table
test.each<[string, JsonObject, JsonObject, Change[]]>([
  ["a new group is its answers", {}, { pump: { year: 1 } }, [{ path: "/pump/year", after: 1 }]],
  ["text changes by language", { title: { en: "a", fr: "b" } }, { title: { en: "a" } }, [{ path: "/title/fr", before: "b" }]],
  ["a point is one answer", { spot: { lat: 1, lon: 1 } }, { spot: null }, [{ path: "/spot", before: { lat: 1, lon: 1 } }]],
  ["what says the same is no change", { uses: ["a", "b"], pump: {}, rows: [] }, { uses: ["b", "a"], spot: null }, []],
  ["an added row is one change", { rows: [B] }, { rows: [A, B] }, [{ path: "/rows/0", after: A }]],
  ["an edited row is found behind a removed one", { rows: [A, B] }, { rows: [{ ...B, x: "3" }] }, [{ path: "/rows/0/x", before: "2", after: "3" }, { path: "/rows/0", before: A }]],
  ["a reorder is one change at the repeat", { rows: [A, B] }, { rows: [B, A] }, [{ path: "/rows", before: [A, B], after: [B, A] }]],
  ["editing a twin is no reorder", { rows: [A, A] }, { rows: [{ ...A, x: "3" }, A] }, [{ path: "/rows/0/x", before: "1", after: "3" }]],
])("%s", (_, before, after, changes) => {
  expect(diffData(fields, before, after)).toStrictEqual(changes);
});

test("without fields null and an empty object are values", () => {
  expect(diffData(undefined, { a: null }, { b: {} })).toStrictEqual([
    { path: "/b", after: {} },
    { path: "/a", before: null },
  ]);
});

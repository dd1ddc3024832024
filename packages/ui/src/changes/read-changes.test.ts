import { expect, test } from "vitest";
import { readChanges } from "./read-changes.ts";

const [here, there] = [
  { lat: 1, lon: 2 },
  { lat: 3, lon: 4 },
];
const line = (end) => ({ type: "LineString", coordinates: [[0, 0], end] });

// biome-ignore format: a table
test.each([
  ["a moved point is one change", { site: here }, { site: there }, [{ path: "/site", before: here, after: there }]],
  ["so is a removed one", { site: here }, {}, [{ path: "/site", before: here }]],
  ["and a redrawn line", { way: line([1, 1]) }, { way: line([2, 2]) }, [{ path: "/way", before: line([1, 1]), after: line([2, 2]) }]],
  ["a look-alike is not", { pump: { type: "hand" } }, { pump: { type: "solar" } }, [{ path: "/pump/type", before: "hand", after: "solar" }]],
  ["a row's new id is none", { rows: [{ a: 1 }] }, { rows: [{ _id: "r", a: 1 }] }, []],
])("without fields, %s", (_, before, after, changes) => {
  expect(readChanges(undefined, { before, after })).toEqual(changes);
});

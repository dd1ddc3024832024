import * as fc from "fast-check";
import { expect, test } from "vitest";
import { joinNeighbours, parseArea } from "./clusters.ts";
import { findable } from "./findable.ts";
import { sortName } from "./sort-name.ts";
import { termsOfCase, wantedTerms } from "./terms.ts";

function finds(typed, searchable) {
  const terms = termsOfCase({ code: "wells_120", name: null, answers: [], ...searchable });
  const has = (prefix) => terms.some((term) => term.startsWith(prefix));
  return wantedTerms(typed).every(({ prefix, asCode }) => has(prefix) || asCode?.every(has));
}

test.each([
  ["ROST", "Röstigraben", true],
  ["graben", "Röstigraben", false],
  ["west", "north-west", true],
  ["north-w", "(north-west)", true],
  ["“well”, deep", "A deep well.", true],
  ["deep shallow", "A deep well.", false],
  ["l'etang", "près de l’étang", true],
  ["12.5", "12.5", true],
  ["100%", "100 wells", false],
  ["井戸", "村の古い井戸は深い", true],
  ["古い井戸は", "村の古い井戸は深い", true],
  ["深", "村の古い井戸は深い", true],
  ["井戸の村", "村の古い井戸は深い", false],
  ["ph 值", "水的pH值很高", true],
  ["น้ำลึก", "บ่อน้ำลึกมาก", true],
  ["مدرسة", "قرب مَدْرَسَة", true],
  ["우물", "우물이 깊다", true],
])("typing %j finds the answer %j: %s", (typed, answer, found) => {
  expect(finds(typed, { answers: [answer] })).toBe(found);
});

test.each([
  ["wells_120", true],
  ["LLS_12", true],
  ["_1", true],
  ["20", true],
  ["ell", true],
  ["wells_20", false],
  ["wells_7", false],
  ["ponds_120", false],
])("typing %j finds wells_120, with 7 among its answers: %s", (typed, found) => {
  expect(finds(typed, { answers: ["7"] })).toBe(found);
});

test("any part of a name finds it", () => {
  const letters = [..."aÉßΣ9 _-%'.(?井戸のก้한😀"];
  const name = fc.array(fc.constantFrom(...letters), { minLength: 1, maxLength: 80, size: "max" });
  const property = fc.property(name, fc.nat(), fc.nat(), (characters, from, length) => {
    const part = characters.slice(from % characters.length).slice(0, 1 + (length % 50));
    expect(finds(part.join(""), { name: characters.join("") })).toBe(true);
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});

test("a geometry stands at its first point, and a form's first place wins", () => {
  const line = {
    type: "LineString",
    coordinates: [
      [7, 46],
      [8, 47],
    ],
  };
  const features = [
    { type: "Feature", geometry: null },
    { type: "Feature", geometry: line },
  ];
  const data = { gate: { lat: 1, lon: 2 }, fence: { type: "FeatureCollection", features } };
  const fields = [
    { key: "fence", type: "geometry" },
    { key: "gate", type: "geopoint" },
  ];
  expect(findable(fields, data)).toEqual({ answers: [], position: { lat: 46, lon: 7 } });
  expect(findable(undefined, data).position).toEqual({ lat: 1, lon: 2 });
  expect(findable(undefined, { lat: 91, lon: 2 }).position).toBeUndefined();
});

test("names sort blind to case and accents, and by the value of their numbers", () => {
  const names = ["alder", "Étang", "Ford", "well 2", "Well 10"];
  const keys = names.map((name) => sortName(name, "wells_1"));
  expect(keys.toSorted()).toEqual(keys);
});

test("clusters that would cover each other are joined, until the map is zoomed in", () => {
  const at = (lon, count) => ({ lat: 0, lon, count, area: parseArea(`${lon},0,${lon},0`) });
  const clusters = [at(1, 1), at(2, 5), at(90, 1)];
  expect(joinNeighbours(clusters, 2)).toEqual([
    { ...at(2, 6), area: parseArea("1,0,2,0") },
    at(90, 1),
  ]);
  expect(joinNeighbours(clusters, 8)).toHaveLength(3);
});

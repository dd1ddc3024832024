// biome-ignore-all lint/suspicious/noTemplateCurlyInString: this is how expressions name answers
import { expect, test } from "vitest";
import { diffData } from "./diff-data.ts";
import { laterStamp } from "./later-stamp.ts";
import { mergeData } from "./merge-data.ts";

const number = (key, calculation = undefined) => ({ key, type: "integer", calculation });
const cells = [
  number("tag"),
  number("girth"),
  number("place", "position(..)"),
  number("double", "${girth} * 2"),
  number("triple", "${girth} * 3"),
];
const fields = [{ key: "trees", type: "repeat", fields: cells }, number("total", "sum(${girth})")];
const plot = (...trees) => ({
  trees: trees.map(([tag, girth], at) => ({
    tag,
    girth,
    place: at + 1,
    double: girth * 2,
    triple: girth * 3,
  })),
  total: trees.reduce((sum, [, girth]) => sum + girth, 0),
});

test("rows without ids are matched by what people typed, however much is calculated", () => {
  const base = plot([1, 10], [2, 20]);
  const sides = { base, mine: plot([1, 10], [2, 25]), theirs: plot([3, 5], [1, 10], [9, 20]) };
  const data = plot([3, 5], [1, 10], [9, 25]);
  expect(mergeData({ fields, ...sides })).toEqual({ data, conflicts: [] });
});

test("a row that was only recalculated on one side can be removed on the other", () => {
  const base = plot([1, 10], [2, 20], [3, 30]);
  const sides = { base, mine: plot([1, 10], [2, 20]), theirs: plot([2, 20], [3, 30]) };
  expect(mergeData({ fields, ...sides })).toEqual({ data: plot([2, 20]), conflicts: [] });
});

test("without a base, a stale calculation is still no conflict", () => {
  const theirs = plot([1, 10]);
  const mine = { trees: [{ tag: 1, girth: 10 }], total: 3 };
  const merged = mergeData({ fields, base: undefined, mine, theirs });
  expect(merged).toEqual({ data: theirs, conflicts: [] });
});

test("a list of changes names only what was typed", () => {
  const changes = diffData(fields, plot([1, 10]), plot([1, 11]));
  expect(changes).toEqual([{ path: "/trees/0/girth", before: 10, after: 11 }]);
});

test.each([
  ["2026-05-01", "2026-05-02"],
  ["2026-05-01T12:00+05:30", "2026-05-01T07:00"],
  ["2026-05-01T07:00:00Z", "2026-05-01T07:00:00.123456789Z"],
  [undefined, "2026-05-01T07:00-03"],
])("the end stamp %s gives way to %s", (earlier, later) => {
  expect([laterStamp(earlier, later), laterStamp(later, earlier)]).toEqual([later, later]);
});

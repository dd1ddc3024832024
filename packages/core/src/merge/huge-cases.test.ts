import { expect, test } from "vitest";
import { diffData } from "./diff-data.ts";
import { mergeData } from "./merge-data.ts";

/** A hundred answers, each with a path of this length. */
function answers(pathLength, value) {
  const entries = Array.from({ length: 100 }, (_, at) => [100 + at, value]);
  return { ["k".repeat(pathLength - 5)]: Object.fromEntries(entries) };
}

function sides(pathLength) {
  const [base, mine, theirs] = [0, 1, 2].map((value) => answers(pathLength, value));
  return { base, mine, theirs };
}

test("conflicts whose paths are too long to list become one, over the whole case", () => {
  expect(mergeData(sides(80_000)).conflicts.length).toBe(100);

  const long = sides(80_001);
  expect(mergeData(long)).toEqual({
    data: long.theirs,
    conflicts: [{ id: "", path: "", ...long }],
  });
  expect(mergeData({ ...long, choices: { "": "mine" } })).toEqual({
    data: long.mine,
    conflicts: [],
  });
});

test("so do changes", () => {
  expect(diffData(undefined, answers(80_000, 0), answers(80_000, 1)).length).toBe(100);

  const { base: before, mine: after } = sides(80_001);
  expect(diffData(undefined, before, after)).toEqual([{ path: "", before, after }]);
});

test("a repeat of more than 200,000 rows is one answer", () => {
  const rows = Array(200_000).fill({});
  const [mine, theirs] = [1, 2].map((x) => ({ rows: [...rows, { x }] }));
  const paths = (list) => list.map(({ path }) => path);
  expect(paths(mergeData({ base: { rows }, mine, theirs }).conflicts)).toEqual(["/rows"]);
  expect(paths(diffData(undefined, { rows }, mine))).toEqual(["/rows"]);
});

import { expect, test } from "vitest";
import { axisMarks } from "./axis.ts";

test.each([
  [0, [0, 1]],
  [3, [0, 1, 2, 3]],
  [5, [0, 2, 4, 6]],
  [40, [0, 10, 20, 30, 40]],
  [41, [0, 20, 40, 60]],
  [2_300_000, [0, 1_000_000, 2_000_000, 3_000_000]],
])("an axis up to %i is marked in round, whole numbers", (highest, marks) => {
  expect(axisMarks(highest)).toEqual(marks);
});

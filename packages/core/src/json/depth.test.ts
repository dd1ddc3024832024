import { expect, test } from "vitest";
import { exceedsDepth } from "./depth.ts";

test.each([
  [{}, 1],
  [{ a: null, b: "text" }, 1],
  [{ a: [] }, 2],
  [{ a: 1, b: [0, { c: 1 }] }, 3],
])("%j is %i levels deep", (value, depth) => {
  expect(exceedsDepth(value, depth)).toBe(false);
  expect(exceedsDepth(value, depth - 1)).toBe(true);
});

import { expect, test } from "vitest";
import { exceedsContainers } from "./containers.ts";

test.each([
  ['{"a":[{},[]]}', 4],
  ['["[{", "\\"[", "\\\\", []]', 2],
  ['[[["never closed [', 3],
])("%s has %i lists and objects", (text, count) => {
  expect(exceedsContainers(text, count)).toBe(false);
  expect(exceedsContainers(text, count - 1)).toBe(true);
});

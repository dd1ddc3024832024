import { expect, test } from "vitest";
import { isVersionNumber, meetsMinimumVersion } from "./app-version.ts";

test.each([
  ["2.4.1", "2.4.1", true],
  ["2.4.0", "2.4.1", false],
  ["2.10", "2.9", true],
  ["3", "2.9.9", true],
  ["2", "2.0.0", true],
  ["2", "2.0.1", false],
  ["v2.4-beta", "2.4", true],
  ["2.3 (417)", "2.4", false],
  ["nightly", "0", false],
  [null, "0", false],
])("version %s against the minimum %s: %s", (version, minimum, meets) => {
  expect(meetsMinimumVersion(version, minimum)).toBe(meets);
});

test("a minimum is numbers and dots alone", () => {
  const texts = ["2", "2.4.1", "", "v2", "2.", "2.4-beta", "2\n"];
  expect(texts.filter(isVersionNumber)).toEqual(["2", "2.4.1"]);
});

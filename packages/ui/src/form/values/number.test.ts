import * as fc from "fast-check";
import { expect, test } from "vitest";
import { numberText, readNumber } from "./number.ts";

test.each([
  ["0", 0],
  ["-0", 0],
  [" +007 ", 7],
  ["1,", 1],
  ["1,50", 1.5],
  ["-.5", -0.5],
  ["0.", 0],
  ["−3", -3],
  ["١٢٫٥", 12.5],
  ["۴۲", 42],
  ["1e3", 1000],
  ["9007199254740991", 9007199254740991],
  [" ", undefined],
])("%j is the number %j", (typed, number) => {
  expect(readNumber(typed)).toBe(number);
});

test.each([
  "-",
  ".",
  "1e",
  "12 m",
  "1 000",
  "1,000.5",
  "0x10",
  "Infinity",
  "1e999",
  "1e-999",
  "9007199254740993",
  "0.12345678901234567890",
])("%j stays text, rather than become another number", (typed) => {
  expect(readNumber(typed)).toBe(typed);
});

test.each(["1,000", "1.000", "2.5"])("%j is no whole number", (typed) => {
  expect(readNumber(typed, true)).toBe(typed);
});

test("every number reads back from how it is shown", () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (number) => {
      expect(readNumber(numberText(number))).toBe(number + 0);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

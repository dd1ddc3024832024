import * as fc from "fast-check";
import { expect, test } from "vitest";
import { boxText, editText, movedCaret } from "./text.ts";

test.each([
  ["a\r\nb", "a\nbc", "a\r\nbc"],
  ["a\r\nb", "a\nb\nc", "a\r\nb\r\nc"],
  ["a\r\nb\nc\rd", "a\nB\nc\nd", "a\r\nB\nc\rd"],
  ["a\r\nb", "ab", "ab"],
  ["😀\r\nb", "😁\nb", "😁\r\nb"],
  ["a\rb\nc", "a\n\nc", "a\n\nc"],
])("typing in %j until the box holds %j stores %j", (stored, typed, edited) => {
  expect(editText(stored, typed)).toBe(edited);
});

test("what is stored always shows as what was typed, and no typing changes nothing", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "\r", "\n", "😀", "\ud83d") });
  fc.assert(
    fc.property(text, text.map(boxText), (stored, typed) => {
      expect(boxText(editText(stored, typed))).toBe(typed);
      expect(editText(stored, boxText(stored))).toBe(stored);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each([
  ["one\ntw|o", "zero\none\ntw|o"],
  ["on|e\ntwo", "on|e\ntwo\nthree"],
  ["one\ntw|o\nthree", "zero\nONE\ntw|o\nTHREE"],
  ["aaa|aaa", "b|"],
])("the caret in %j follows a merge to %j", (before, after) => {
  const moved = movedCaret(before.replace("|", ""), after.replace("|", ""), before.indexOf("|"));
  expect(moved).toBe(after.indexOf("|"));
});

import * as fc from "fast-check";
import { expect, test } from "vitest";
import { mergeLines } from "./merge-lines.ts";

const conflict = undefined;

// biome-ignore format: a table
test.each([
  ["edits to adjacent lines merge", "a\nb\nc", "A\nb\nc", "a\nB\nc", "A\nB\nc"],
  ["edits to one line conflict", "a\nb", "a\nB", "a\n2", conflict],
  ["an edit made on both sides is taken once", "a\nb\nc", "A\nB\nc", "a\nB\nC", "A\nB\nC"],
  ["a removed line conflicts with an edit of it", "a\nb\nc", "a\nc", "a\nB\nc", conflict],
  ["a removed line merges with an edit beside it", "a\nb\nc", "a\nc", "a\nb\nC", "a\nC"],
  ["overlapping removals merge", "a\nb\nc\nd\ne", "a\ne", "a\nb\nd\ne", "a\ne"],
  ["different insertions at one place conflict", "a\nb", "a\nx\nb", "a\ny\nb", conflict],
  ["also where one comes with an edit", "a\nb", "A\nx\nb", "a\ny\nb", conflict],
  ["the same insertion is taken once", "a\nb\nc", "a\nx\nb\nC", "a\nx\nb\nc", "a\nx\nb\nC"],
  ["an insertion amid removed lines conflicts", "a\nb\nc\nd", "a\nd", "a\nb\nx\nc\nd", conflict],
  ["appending does not edit the last line", "a\nb", "a\nb\nc", "a\nB", "a\nB\nc"],
  ["CRLF is kept", "a\r\nb", "a\r\nb\r\nc", "a\r\nB", "a\r\nB\r\nc"],
  ["mixed line ends are kept", "a\nb\r\nc\n", "A\nb\r\nc\n", "a\nb\r\nC\n", "A\nb\r\nC\n"],
  ["a final line end may be added", "a\nb", "a\nb\n", "A\nb", "A\nb\n"],
  ["or removed", "a\nb\n", "a\nb", "A\nb\n", "A\nb"],
  ["a moved line does not undo its removal", "a\nb\nc\nd", "b\nc\nd\na", "b\nc\nd", conflict],
  ["a line moved to two places is not doubled", "a\nb\nc\nd", "b\nc\nd\na", "b\nc\na\nd", conflict],
  ["both removing one of two equal lines removes one", "h\nx\nx\nt", "H\nx\nt", "h\nx\nt", "H\nx\nt"],
  ["an edit among equal lines keeps its place", "x\nx\nx\nx\nx", "A\nx\nB\nx\nC", "x\nx\nZ\nx\nx", conflict],
])("%s", (_, base, mine, theirs, merged) => {
  expect(mergeLines({ base, mine, theirs })).toBe(merged);
  expect(mergeLines({ base, mine: theirs, theirs: mine })).toBe(merged);
});

test("against an unchanged side any text comes back exactly", () => {
  const text = fc.string({
    unit: fc.constantFrom("a", "b", "\n", "\n", "\r\n", "\r"),
    maxLength: 30,
  });
  return fc.assert(
    fc.property(text, text, (base, mine) => {
      expect(mergeLines({ base, mine, theirs: base })).toBe(mine);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("a text of 2 MiB of repeated lines merges a few edits, and is a conflict when rewritten", () => {
  const lines = (edit: (at: number) => string | false) =>
    Array.from({ length: 200_000 }, (_, at) => edit(at) || `reading ${at % 3}`).join("\n");
  const base = lines(() => false);
  const myEdit = (at: number) => at % 20_000 === 5 && "mine";
  const theirEdit = (at: number) => at % 20_000 === 6 && "theirs";
  const theirs = lines(theirEdit);
  const merged = mergeLines({ base, mine: lines(myEdit), theirs });
  expect(merged === lines((at) => myEdit(at) || theirEdit(at))).toBe(true);
  const rewritten = lines((at) => `reading ${at % 7}`);
  expect(mergeLines({ base, mine: rewritten, theirs })).toBe(conflict);
});

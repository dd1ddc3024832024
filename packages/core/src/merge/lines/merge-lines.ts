import type { Sides } from "../referee.ts";
import { diffLines, type Hunk } from "./diff-lines.ts";

/** Merges a text by line, or gives `undefined` if the sides changed the same place differently. */
export function mergeLines(texts: Sides<string>): string | undefined {
  // The last line borrows a line end, so that adding a line behind it does not count as editing it.
  const lineEnd = Object.values(texts).some((text) => text.includes("\r\n")) ? "\r\n" : "\n";
  const numbers = new Map<string, number>();
  const read = (text: string): number[] =>
    ((text && text + lineEnd).match(/[^\n]*\n/g) ?? []).map((line) => {
      const number = numbers.get(line) ?? numbers.size;
      if (number === numbers.size) numbers.set(line, number);
      return number;
    });
  const sides = { base: read(texts.base), mine: read(texts.mine), theirs: read(texts.theirs) };
  const lines = [...numbers.keys()];

  const { base, mine, theirs } = sides;
  const merged = applyHunks(base, [...diffLines(base, theirs), ...diffLines(base, mine)]);
  if (!merged || undoesRemoval(sides, merged, lines)) return undefined;
  const text = merged.map((number) => lines[number]).join("");
  return text.slice(0, text.endsWith(lineEnd) ? -lineEnd.length : -1);
}

function applyHunks(base: number[], hunks: Hunk[]): number[] | undefined {
  const parts: number[][] = [];
  let last: Hunk | undefined;
  for (const hunk of hunks.sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (last && sameHunk(last, hunk)) continue;
    if (last && clash(last, hunk)) return undefined;
    parts.push(base.slice(last?.end ?? 0, hunk.start), hunk.lines);
    // Two removals may overlap, and then the later one need not end later.
    if (!last || hunk.end >= last.end) last = hunk;
  }
  parts.push(base.slice(last?.end ?? 0));
  return parts.flat();
}

function sameHunk(a: Hunk, b: Hunk): boolean {
  return (
    a.start === b.start &&
    a.end === b.end &&
    a.lines.length === b.lines.length &&
    a.lines.every((line, at) => line === b.lines[at])
  );
}

function clash(first: Hunk, second: Hunk): boolean {
  if (second.start < first.end) return first.lines.length + second.lines.length > 0;
  // A hunk that grows has inserted lines, perhaps at the very place where it meets the other.
  const grows = (hunk: Hunk): boolean => hunk.lines.length > hunk.end - hunk.start;
  return second.start === first.end && grows(first) && grows(second);
}

/**
 * A move is a removal and an insertion. Merged blindly, it would bring back a line that the other
 * side removed, or double one that it moved elsewhere.
 */
function undoesRemoval(sides: Sides<number[]>, merged: number[], lines: string[]): boolean {
  const count = (text: number[]): ((line: number) => number) => {
    const counts = new Uint32Array(lines.length);
    for (const line of text) counts[line] = (counts[line] ?? 0) + 1;
    return (line) => counts[line] ?? 0;
  };
  const [inBase, inMine] = [count(sides.base), count(sides.mine)];
  const [inTheirs, inMerged] = [count(sides.theirs), count(merged)];
  return lines.some(
    (text, line) =>
      inBase(line) === 1 &&
      inMerged(line) > Math.max(0, inMine(line) + inTheirs(line) - 1) &&
      text.trim() !== "",
  );
}

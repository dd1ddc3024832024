import { type Budget, shortestEdit } from "./shortest-edit.ts";

/** The base's lines from `start` up to `end` become `lines`. */
export type Hunk = { start: number; end: number; lines: number[] };

type Anchor = { inBase: number; inSide: number; previous?: Anchor };

/** Bounds the search among repeated lines, whatever the text's length. */
const stepsPerText = 20_000_000;
const stepsPerLine = 2_000;

/** What a side did to the base. Lines are numbers, equal where their text is. */
export function diffLines(base: number[], side: number[]): Hunk[] {
  const budget = { steps: Math.min(stepsPerText, stepsPerLine * (base.length + side.length)) };
  const hunks: Hunk[] = [];
  let start = 0;
  let sideStart = 0;
  const end = { inBase: base.length, inSide: side.length };
  for (const { inBase, inSide } of [...anchors(base, side), end]) {
    if (inBase > start || inSide > sideStart) {
      const found = diffStretch(base.slice(start, inBase), side.slice(sideStart, inSide), budget);
      for (const hunk of found) {
        hunks.push({ start: start + hunk.start, end: start + hunk.end, lines: hunk.lines });
      }
    }
    start = inBase + 1;
    sideStart = inSide + 1;
  }
  return hunks;
}

function diffStretch(base: number[], side: number[], budget: Budget): Hunk[] {
  const hunks = base.length > 0 && side.length > 0 && shortestEdit(base, side, budget);
  if (hunks) return hunks.flatMap(lineByLine);
  // Everything from the first difference to the last counts as changed: that can cause a
  // conflict, but never a wrong merge.
  const shorter = Math.min(base.length, side.length);
  let start = 0;
  while (start < shorter && base[start] === side[start]) start++;
  let tail = 0;
  while (start + tail < shorter && base.at(-1 - tail) === side.at(-1 - tail)) tail++;
  const hunk = { start, end: base.length - tail, lines: side.slice(start, side.length - tail) };
  return hunk.end > start || hunk.lines.length > 0 ? [hunk] : [];
}

/** Lines rewritten in place are separate changes, so the other side may share some of them. */
function lineByLine(hunk: Hunk): Hunk[] {
  const { start, end, lines } = hunk;
  if (lines.length !== end - start) return [hunk];
  return lines.map((line, at) => ({ start: start + at, end: start + at + 1, lines: [line] }));
}

/** The longest run, in both texts' order, of lines that occur once in each (patience diff). */
function anchors(base: number[], side: number[]): Anchor[] {
  const basePlaces = onlyPlaces(base);
  const runEnds: Anchor[] = [];
  for (const [line, inSide] of onlyPlaces(side)) {
    const inBase = basePlaces.get(line) ?? -1;
    if (inBase < 0 || inSide < 0) continue;
    let low = 0;
    let high = runEnds.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((runEnds[middle]?.inBase ?? 0) < inBase) low = middle + 1;
      else high = middle;
    }
    runEnds[low] = { inBase, inSide, previous: runEnds[low - 1] };
  }
  const run: Anchor[] = [];
  for (let anchor = runEnds.at(-1); anchor; anchor = anchor.previous) run.push(anchor);
  return run.reverse();
}

/** Where each line is, or -1 if it repeats. */
function onlyPlaces(text: number[]): Map<number, number> {
  const places = new Map<number, number>();
  for (const [at, line] of text.entries()) places.set(line, places.has(line) ? -1 : at);
  return places;
}

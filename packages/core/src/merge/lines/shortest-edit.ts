import type { Hunk } from "./diff-lines.ts";

export type Budget = { steps: number };

/** One edit from where `previous` ends, then equal lines from `editEnd` up to `end`. */
type Trail = { editEnd: number; end: number; shift: number; previous: Trail | undefined };

/** What trying one edit costs, beside comparing one line. */
const stepsPerEdit = 32;

/**
 * The fewest insertions, removals and replacements that turn `base` into `side` (Ukkonen, 1985),
 * or `undefined` if the steps run out. Diff libraries know no replacement: among repeated lines
 * they see an insertion here and a removal there, and miss that both sides rewrote one line.
 */
export function shortestEdit(base: number[], side: number[], budget: Budget): Hunk[] | undefined {
  const follow = (editEnd: number, shift: number, previous?: Trail): Trail => {
    let end = editEnd;
    while (end < base.length && base[end] === side[end + shift]) end++;
    budget.steps -= stepsPerEdit + end - editEnd;
    return { editEnd, end, shift, previous };
  };

  // For each shift from `-edits` to `edits`, the trail that gets furthest with that many edits.
  let trails: (Trail | undefined)[] = [follow(0, 0)];
  for (let edits = 0; ; edits++) {
    const goal = trails[side.length - base.length + edits];
    if (goal?.end === base.length) return hunksAlong(goal, side);
    const longer: (Trail | undefined)[] = [];
    for (let shift = -edits - 1; shift <= edits + 1; shift++) {
      if (budget.steps < 0) return undefined;
      let best: Trail | undefined;
      let furthest = -1;
      // A removal, an insertion, a replacement. Of equals the first wins, which leaves
      // replacements to come before the others.
      for (const from of [shift + 1, shift - 1, shift]) {
        const trail = trails[from + edits];
        const editEnd = trail ? trail.end + (from < shift ? 0 : 1) : -1;
        if (editEnd <= furthest || editEnd > base.length || editEnd + shift > side.length) continue;
        best = trail;
        furthest = editEnd;
      }
      budget.steps--;
      longer.push(best && follow(furthest, shift, best));
    }
    trails = longer;
  }
}

function hunksAlong(goal: Trail, side: number[]): Hunk[] {
  const hunks: Hunk[] = [];
  let last = goal;
  for (let before = goal.previous; before; before = before.previous) {
    // Edits with no equal line between them are one hunk.
    if (before.previous && before.editEnd === before.end) continue;
    const lines = side.slice(before.end + before.shift, last.editEnd + last.shift);
    hunks.push({ start: before.end, end: last.editEnd, lines });
    last = before;
  }
  return hunks.reverse();
}

import { canonicalJson, isJsonObject, type Json } from "@fieldcase/core";
import { sharedEnds } from "../values/text.ts";

/** Beyond this many pairs, changed rows are paired by their order alone. */
const mostComparisons = 10_000;

type Row = { at: number; value: Json };

/**
 * For each row of `after`, where it stood in `before`. Unlike a merge, this may guess: nothing but
 * the focus hangs on it, and a row that is not recognised loses that for certain.
 */
export function followRows(before: Json[], after: Json[]): (number | undefined)[] {
  const origins: (number | undefined)[] = after.map(() => undefined);
  const unclaimed = new Set(before.map((value, at): Row => ({ at, value })));
  const open = new Set(after.map((value, at): Row => ({ at, value })));

  function pair(old: Row | undefined, row: Row): void {
    if (!old || !unclaimed.has(old) || !open.has(row)) return;
    origins[row.at] = old.at;
    unclaimed.delete(old);
    open.delete(row);
  }

  function pairBy(keyOf: (value: Json) => unknown): void {
    const twins = Map.groupBy(unclaimed, ({ value }) => keyOf(value));
    twins.delete(undefined);
    for (const row of open) pair(twins.get(keyOf(row.value))?.shift(), row);
  }

  // A keystroke changes one row in its place, if only into the twin of another.
  const changed = [...open].filter(({ at, value }) => value !== before[at]);
  const inPlace = changed.every(({ at, value }) => idOf(value) === idOf(before[at]));
  if (before.length === after.length && changed.length <= 1 && inPlace) return [...after.keys()];

  pairBy((value) => value);
  pairBy(idOf);
  pairBy(canonicalJson);

  const olds = [...unclaimed].filter(({ value }) => idOf(value) === undefined);
  const rows = [...open].filter(({ value }) => idOf(value) === undefined);
  if (olds.length * rows.length > mostComparisons) {
    for (const [at, row] of rows.entries()) pair(olds[at], row);
    return origins;
  }
  const candidates = olds
    .flatMap((old) => rows.map((row) => ({ old, row, score: likeness(old.value, row.value) })))
    .sort((a, b) => b.score - a.score);
  for (const { old, row } of candidates) pair(old, row);
  return origins;
}

function idOf(row: Json | undefined): string | undefined {
  return isJsonObject(row) && typeof row._id === "string" ? row._id : undefined;
}

/** One for each answer that is the same, and a part of one for a text that partly is. */
function likeness(a: Json | undefined, b: Json | undefined): number {
  if (a === b) return 1;
  if (typeof a === "string" && typeof b === "string") {
    const { start, end } = sharedEnds(a, b);
    return (start + end) / Math.max(a.length, b.length);
  }
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return 0;
  const members = new Map(Object.entries(b));
  return Object.entries(a).reduce((sum, [key, own]) => sum + likeness(own, members.get(key)), 0);
}

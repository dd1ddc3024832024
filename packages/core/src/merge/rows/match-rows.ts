import type { ObjectShape } from "../shape.ts";
import { matchEdited } from "./match-edited.ts";
import { identity, lacking, type Row } from "./row.ts";

/**
 * Sets the `origin` of each of a side's rows that comes from the base. Says whether the search
 * for edited rows was `complete`, or ran out of steps.
 */
export function matchRows(shape: ObjectShape, base: Row[], side: Row[]): { complete: boolean } {
  matchAlike(base, side, identity);

  // An app may add or drop ids without touching the answers.
  for (const hasId of [true, false]) {
    const candidates = lacking(base, side).filter((row) => (row.id !== undefined) === hasId);
    const rows = side.filter((row) => !row.origin && (row.id !== undefined) !== hasId);
    matchAlike(candidates, rows, (row) => row.print);
  }

  const complete = matchEdited(shape, base, side);
  keepTwinsInOrder(side);
  return { complete };
}

/** Pairs rows with the same key, one to one. Where twins differ in number, the nearest pair up. */
function matchAlike(base: Row[], side: Row[], keyOf: (row: Row) => string): void {
  const baseTwins = Map.groupBy(base, keyOf);
  const uneven: [Row[], Row[]][] = [];
  for (const [key, twins] of Map.groupBy(side, keyOf)) {
    const origins = baseTwins.get(key) ?? [];
    if (origins.length === twins.length) pair(origins, twins);
    else if (origins.length > 0) uneven.push([origins, twins]);
  }
  if (uneven.length === 0) return;

  // Where each row would be in the base, going by the last matched row before it.
  const places = new Map<Row, number>();
  let shift = 0;
  for (const row of side) {
    if (row.origin) shift = row.origin.at - row.at;
    places.set(row, row.at + shift);
  }
  const placeOf = (row: Row | undefined): number => (row ? (places.get(row) ?? row.at) : Infinity);
  for (const [origins, twins] of uneven) {
    if (origins.length > twins.length) pair(nearest(origins, twins, placeOf), twins);
    else pair(origins, nearest(twins, origins, placeOf));
  }
}

function pair(origins: Row[], rows: Row[]): void {
  for (const [index, row] of rows.entries()) row.origin = origins[index];
}

/** As many of `many` as there are of `few`, in order, each as near to its partner as can be. */
function nearest(many: Row[], few: Row[], placeOf: (row: Row | undefined) => number): Row[] {
  let skipped = 0;
  return few.flatMap((row, index) => {
    const distance = (skip: number): number => Math.abs(placeOf(many[index + skip]) - placeOf(row));
    while (skipped < many.length - few.length && distance(skipped + 1) < distance(skipped)) {
      skipped++;
    }
    return many[index + skipped] ?? [];
  });
}

/** Twins are interchangeable, so editing one of them must never look like a move. */
function keepTwinsInOrder(side: Row[]): void {
  const matched = side.filter((row) => row.origin && row.origin.id === undefined);
  for (const rows of Map.groupBy(matched, (row) => row.origin?.print).values()) {
    if (rows.length === 1) continue;
    const origins = rows.flatMap((row) => row.origin ?? []).sort((a, b) => a.at - b.at);
    pair(origins, rows);
  }
}

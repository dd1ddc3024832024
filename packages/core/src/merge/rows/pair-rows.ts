import type { Sides } from "../referee.ts";
import type { ObjectShape } from "../shape.ts";
import { findGaps } from "./gaps.ts";
import { matchRows } from "./match-rows.ts";
import { hasMoved, identity, lacking, type Row } from "./row.ts";

/** One row, as each side has it. */
export type Pairing = Partial<Sides<Row>>;

/** The pairing of each of the two sides' rows, or none if the rows cannot be told apart. */
export function pairRows(shape: ObjectShape, rows: Sides<Row[]>): Map<Row, Pairing> | undefined {
  const { base, mine, theirs } = rows;
  const searches = [matchRows(shape, base, mine), matchRows(shape, base, theirs)];
  const addedTwice = pairAdded(mine, theirs);

  const shared = new Set([...addedTwice].flat());
  const replaced = new Set([mine, theirs].flatMap((side) => replacedRows(base, side, shared)));
  const lackedByBoth = lacking(lacking(base, mine), theirs);
  const complete = searches.every((search) => search.complete);
  if (lackedByBoth.some((row) => !complete || replaced.has(row))) return undefined;
  removeSameTwins(rows, replaced);

  const pairings = new Map<Row, Pairing>();
  for (const name of ["theirs", "mine"] as const) {
    for (const row of rows[name]) {
      const key = row.origin ?? addedTwice.get(row) ?? row;
      const pairing = pairings.get(key) ?? { base: row.origin };
      pairing[name] = row;
      pairings.set(key, pairing).set(row, pairing);
    }
  }
  return pairings;
}

/** For each row that the upload added, the same row as the server added it. */
function pairAdded(mine: Row[], theirs: Row[]): Map<Row, Row> {
  const waiting = Map.groupBy(theirs.filter((row) => !row.origin).reverse(), identity);
  const pairs = new Map<Row, Row>();
  for (const row of mine) {
    const partner = row.origin ? undefined : waiting.get(identity(row))?.pop();
    if (partner) pairs.set(row, partner);
  }
  return pairs;
}

/** Base rows that a side lacks, with a row in their place that may be a thorough edit of them. */
function replacedRows(base: Row[], side: Row[], shared: Set<Row>): Row[] {
  const gaps = findGaps(base, side, "follow");
  if (hasMoved(side)) {
    for (const gap of findGaps(base, side, "precede")) gaps.push(gap);
    for (const row of lacking(base, side)) {
      const other = side[row.at];
      if (other && !other.origin) gaps.push({ lacked: [row], added: [other] });
    }
  }
  return gaps.flatMap(({ lacked, added }) => {
    const different = added.filter((row) => !shared.has(row));
    // Two ids tell two rows apart for certain.
    if (different.some((row) => row.id === undefined)) return lacked;
    return different.length > 0 ? lacked.filter((row) => row.id === undefined) : [];
  });
}

/** Where each side removed one of several twins, they made the same change: only one goes. */
function removeSameTwins({ base, mine, theirs }: Sides<Row[]>, replaced: Set<Row>): void {
  const keptOnlyBy = (side: Row[], other: Row[]): Row[] => {
    const removed = new Set(lacking(base, other).filter((row) => !replaced.has(row)));
    return side.filter(
      (row) => row.origin && removed.has(row.origin) && identity(row) === identity(row.origin),
    );
  };
  const waiting = Map.groupBy(keptOnlyBy(theirs, mine).reverse(), identity);
  for (const row of keptOnlyBy(mine, theirs)) {
    row.origin = waiting.get(identity(row))?.pop()?.origin ?? row.origin;
  }
}

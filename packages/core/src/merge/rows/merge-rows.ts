import { childPointer } from "../../json/pointer.ts";
import type { Json } from "../../json/value.ts";
import { mergeValue, type Place } from "../merge-value.ts";
import { type Sides, settle } from "../referee.ts";
import { asRows, type ObjectShape, type RowsShape, type Side } from "../shape.ts";
import { orderRows } from "./order-rows.ts";
import { type Pairing, pairRows } from "./pair-rows.ts";
import { hasTooManyRows, type Row, readRows } from "./row.ts";

/** Merges a repeat, or gives `undefined` if it is a conflict as a whole. */
export function mergeRows(place: Place, shape: RowsShape, sides: Sides): Json[] | undefined {
  if (hasTooManyRows(sides.base, sides.mine, sides.theirs)) return undefined;
  const [base, mine, theirs] = readRows(
    shape.row,
    asRows(sides.base),
    asRows(sides.mine),
    asRows(sides.theirs),
  );
  const pairings = pairRows(shape.row, { base, mine, theirs });
  if (!pairings) return undefined;
  const paired = (rows: Row[]): Pairing[] => rows.flatMap((row) => pairings.get(row) ?? []);
  const order = orderRows(paired(mine), paired(theirs));

  // Rows are merged in an order that no choice affects, so that conflict ids hold still.
  const { conflicts } = place.referee;
  const conflictsBefore = conflicts.length;
  const merged: Json[] = [];
  let certain = 0;
  for (const pairing of order) {
    const open = conflicts.length;
    const row = mergeRow(place, shape.row, pairing);
    if (row === undefined || row === null) continue;
    merged.push(row);
    const mayYetGo = !pairing.mine && conflicts.length > open;
    if (!mayYetGo) certain++;
  }
  if (certain <= (shape.maxRows ?? Infinity)) return merged;
  // The choice for the whole repeat will settle everything within it.
  conflicts.length = conflictsBefore;
  return undefined;
}

function mergeRow(place: Place, shape: ObjectShape, { base, mine, theirs }: Pairing): Side {
  const sides = { base: base?.value, mine: mine?.value, theirs: theirs?.value };
  const basePath = childPointer(place.basePath, base?.at ?? "-");
  const path = theirs ? childPointer(place.path, theirs.at) : basePath;
  if (mine && theirs) {
    return mergeValue({ referee: place.referee, path, basePath }, shape, sides) ?? {};
  }
  const kept = mine ?? theirs;
  if (!base) return kept?.value;
  return kept?.print === base.print ? undefined : settle(place.referee, { shape, path, ...sides });
}

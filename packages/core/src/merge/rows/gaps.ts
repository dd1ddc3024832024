import { lacking, type Row } from "./row.ts";

/** A place where a side lacks base rows and has rows that match none. */
export type Gap = { lacked: Row[]; added: Row[] };

/** Rows are in one place if they follow, or precede, the same row that the side has kept. */
export function findGaps(base: Row[], side: Row[], edge: "follow" | "precede"): Gap[] {
  const lacked = new Set(lacking(base, side));
  const inOrder = (rows: Row[]): Row[] => (edge === "follow" ? rows : rows.toReversed());
  const gaps = new Map<Row | undefined, Gap>();
  let neighbour: Row | undefined;
  for (const row of inOrder(base)) {
    if (!lacked.has(row)) neighbour = row;
    else if (gaps.has(neighbour)) gaps.get(neighbour)?.lacked.push(row);
    else gaps.set(neighbour, { lacked: [row], added: [] });
  }
  neighbour = undefined;
  for (const row of inOrder(side)) {
    if (row.origin) neighbour = row.origin;
    else gaps.get(neighbour)?.added.push(row);
  }
  return [...gaps.values()].filter((gap) => gap.added.length > 0);
}

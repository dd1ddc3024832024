import type { CaseSummary } from "../cases/case.ts";

/** The ids of the chosen cases that have open held edits, by the newest that is known of each. */
export function withHeldEdits(seen: CaseSummary[], listed: CaseSummary[]): Set<string> {
  // Newer uploads can push a chosen case off the list, which does not close its held edits.
  const now = new Map(listed.map((row) => [row.id, row]));
  return new Set(seen.filter((row) => (now.get(row.id) ?? row).openHeldEdits).map(({ id }) => id));
}

import type { feedEpoch } from "@fieldcase/db";
import { snapshotEvery } from "./history.ts";

// A restored server cannot know which numbers were used after its backup was made: by the server
// that was lost, or by another restore of the same file. All that they share is the time.

export type Numbering = Omit<typeof feedEpoch.$inferSelect, "id">;

/** `last` is 0 for a new case. */
export function nextRevision({ revisionFloor }: Numbering, last: number): number {
  return Math.max(last + 1, revisionFloor);
}

/** People read and write codes, so these jump no further than they must. */
const caseNumbersPerSecond = 10;

/**
 * Each millisecond has more revisions than a case can go through in it. As the floor is a multiple
 * of `snapshotEvery`, the revision that jumps to it is a snapshot, and reads stay bounded.
 */
export function numberingAfterRestore(
  before: Numbering,
  highestRevision: number,
  madeAt: Date,
  now: Date,
): Numbering {
  const elapsed = now.getTime() - madeAt.getTime();
  // Later than now only if an earlier restore ran on a clock that was ahead.
  const reached = Math.ceil(Math.max(before.revisionFloor, highestRevision) / snapshotEvery);
  const skipped = Math.ceil((elapsed / 1000) * caseNumbersPerSecond);
  return {
    revisionFloor: Math.max(now.getTime(), reached + elapsed) * snapshotEvery,
    skippedCaseNumbers: before.skippedCaseNumbers + skipped,
  };
}

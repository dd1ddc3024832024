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
export function numberingAfterRestore(before: Numbering, madeAt: Date, now: Date): Numbering {
  const seconds = (now.getTime() - madeAt.getTime()) / 1000;
  return {
    revisionFloor: now.getTime() * snapshotEvery,
    skippedCaseNumbers: before.skippedCaseNumbers + Math.ceil(seconds * caseNumbersPerSecond),
  };
}

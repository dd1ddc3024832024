import { randomUUID } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { cycle, inTurn } from "../load/in-turn.ts";
import { connections } from "../load/turn.ts";
import type { Edits, Sample } from "../sample/sample.ts";

/** Enough that no case gathers thousands of revisions, which would slow PouchDB unduly. */
const casesPerLane = 10;

/** What the driver knows of a case. Only the connection numbered `lane` edits it. */
export type EditedCase = { id: string; lane: number; revision: number };

export function editedCases(): { all: EditedCase[]; next(lane: number): EditedCase } {
  const lanes = Array.from({ length: connections }, (_, lane) =>
    Array.from({ length: casesPerLane }, () => ({ id: randomUUID(), lane, revision: 1 })),
  );
  const cycles = lanes.map(cycle);
  return { all: lanes.flat(), next: (lane) => inTurn(cycles, lane)() };
}

/** Revisions change the two answers in turn. */
export function editsAt(revision: number): Edits {
  return [Math.floor(revision / 2), Math.floor((revision - 1) / 2)];
}

/**
 * The edit that makes `revision`, as a phone sends it that missed the revision before. It lacks
 * that revision's change to the other answer, so only a merge can yield `editsAt(revision)`.
 */
export function staleEditsFor(revision: number): Edits {
  const [own, missed] = [editsAt(revision), editsAt(revision - 2)];
  return revision % 2 === 0 ? [own[0], missed[1]] : [missed[0], own[1]];
}

export function uploadBody(sample: Sample, baseRevision: number, edits: Edits): Buffer[] {
  const head = Buffer.from(`{"baseRevision":${baseRevision},"data":{`);
  return [head, ...sample.members(edits), Buffer.from("}}")];
}

export function expectStored(
  sample: Sample,
  { id, revision }: EditedCase,
  stored: { revision: number; data: unknown } | undefined,
): void {
  if (stored?.revision !== revision) {
    throw new Error(`${id} was answered up to revision ${revision}, but has ${stored?.revision}.`);
  }
  if (!isDeepStrictEqual(stored.data, sample.data(editsAt(revision)))) {
    throw new Error(`${id} does not hold the edits that were answered.`);
  }
}

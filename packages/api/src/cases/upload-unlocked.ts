import { judgeUpload } from "@fieldcase/core";
import type { UserContext } from "../callers/caller.ts";
import { Problem } from "../errors/problem.ts";
import { fingerprintOf } from "../idempotency/fingerprint.ts";
import type { Write } from "../idempotency/keys.ts";
import { type PlannedEdit, planEdit } from "../revisions/record-revision.ts";
import { storeIfUnchanged } from "../revisions/store-edit.ts";
import { answerToUpload } from "./answer-upload.ts";
import { findCaseToEdit } from "./find-case.ts";
import { may } from "./load-case.ts";
import { readUpload } from "./read-upload.ts";
import type { UploadInput, WriteOutput } from "./schemas.ts";
import type { CaseRow } from "./select-cases.ts";

/** A larger case can take so long to merge that a second attempt is not worth the risk. */
const largestCase = 256 * 1024;

/**
 * Most uploads simply go through, and race with nobody: one read and one conditional write. For any
 * other this stores nothing and gives undefined, and the upload is judged afresh under the lock.
 * Whatever else changes a verdict (people, status, the trash, held edits) also changes the row.
 */
export async function uploadUnlocked(
  ctx: UserContext,
  write: Write & { input: UploadInput },
  key: string | undefined,
): Promise<WriteOutput | undefined> {
  const { input } = write;
  const row = input.replaces ? undefined : await findCaseToEdit(ctx, input);
  if (!row || !may(ctx.user, "edit", row)) return undefined;
  if (row.openHeldEdits > 0 || row.size > largestCase) return undefined;
  const plan = await planUpload(ctx, row, input).catch((error: unknown) => {
    // A repeat is judged before any of these faults.
    if (!(error instanceof Problem)) throw error;
  });
  if (!plan) return undefined;
  const { edit, answer } = plan;
  const claim = key ? { key, fingerprint: fingerprintOf(write) } : undefined;
  const isStored = await storeIfUnchanged(ctx, edit, { seenIn: row.changedIn, claim, answer });
  return isStored ? answer : undefined;
}

async function planUpload(
  ctx: UserContext,
  row: CaseRow,
  input: UploadInput,
): Promise<{ edit: PlannedEdit; answer: WriteOutput } | undefined> {
  const { facts, baseRevision, newImages } = await readUpload(ctx, row, input);
  // An editor's lock does not change the row, so one that is being taken would be missed.
  if (newImages.length > 0 || facts.policies.uploadsWhileLocked === "refuse") return undefined;
  const verdict = judgeUpload(facts);
  if (verdict.kind !== "accept" || verdict.outcome === "unchanged") return undefined;
  const { questionnaire } = facts;
  const { outcome, content } = verdict;
  if (!questionnaire.editionsInUse.has(content.edition)) return undefined;
  const edit = planEdit(ctx, row, { questionnaire, content, outcome, baseRevision });
  return { edit, answer: answerToUpload(ctx, edit.row, facts, outcome, edit.text) };
}

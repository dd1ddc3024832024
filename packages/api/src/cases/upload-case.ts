import { judgeUpload } from "@fieldcase/core";
import type { UserContext } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { closeSuperseded } from "../held-edits/close-held-edit.ts";
import { findHeldEdit } from "../held-edits/held-edit-rows.ts";
import { holdEdit } from "../held-edits/hold-edit.ts";
import { holdAfterLostAccess } from "../held-edits/lost-access.ts";
import { idempotencyKey } from "../idempotency/apply-once.ts";
import {
  type Claim,
  claimKey,
  firstAnswer,
  rememberAnswer,
  rememberHeld,
} from "../idempotency/keys.ts";
import { linkImages } from "../images/link-images.ts";
import { recordEdit } from "../revisions/record-revision.ts";
import { answerToUpload } from "./answer-upload.ts";
import { viewWithData } from "./case-rows.ts";
import { findCaseForWrite } from "./find-case.ts";
import { may } from "./load-case.ts";
import { type Edit, readUpload } from "./read-upload.ts";
import { caseNotFound, refusalProblem } from "./refusals.ts";
import type { UploadInput, WriteOutput } from "./schemas.ts";
import type { CaseRow } from "./select-cases.ts";
import { uploadUnlocked } from "./upload-unlocked.ts";

/** Judges access and repeats; core judges the rest. */
export async function uploadCase(ctx: UserContext, input: UploadInput): Promise<WriteOutput> {
  const key = idempotencyKey(ctx);
  const write = { procedure: "cases.upload", input };
  const applied = await uploadUnlocked(ctx, write, key);
  if (applied) return applied;

  // A refusal that holds the edit is returned rather than thrown, as its transaction must commit.
  const result = await transact(ctx, async (tx): Promise<WriteOutput | Problem> => {
    const claim = key ? await claimKey(tx, key, write) : undefined;
    const row = await findCaseForWrite(tx, input);
    if (!row) throw caseNotFound();
    if (!may(tx.user, "edit", row))
      return caseNotFound(await holdAfterLostAccess(tx, row, input, claim));

    const repeat = claim && (await answerToRepeat(tx, row, claim));
    if (repeat) return repeat;
    const edit = { ...(await readUpload(tx, row, input)), heldAs: claim?.heldEditId ?? undefined };
    const answer = await applyOrHold(tx, row, edit);
    if (!claim) return answer;
    if (!(answer instanceof Problem)) await rememberAnswer(tx, claim, answer);
    else if (answer.members.heldEditId) await rememberHeld(tx, claim, answer.members.heldEditId);
    return answer;
  });
  if (result instanceof Problem) throw result;
  return result;
}

/** Undefined for a first attempt, and for one whose held edit is still open. */
async function answerToRepeat(
  tx: UserContext,
  row: CaseRow,
  claim: Claim,
): Promise<WriteOutput | undefined> {
  if (claim.reused) throw claim.reused;
  if (claim.answer) return firstAnswer<WriteOutput>(tx, claim.answer);
  const held = claim.heldEditId ? await findHeldEdit(tx, row.id, claim.heldEditId) : undefined;
  if (!held || held.status === "open") return undefined;
  const wasApplied = held.status === "resolved" || held.status === "applied";
  return { outcome: wasApplied ? "resolved" : "discarded", case: viewWithData(tx, row) };
}

async function applyOrHold(
  tx: UserContext,
  row: CaseRow,
  edit: Edit,
): Promise<WriteOutput | Problem> {
  const verdict = judgeUpload(edit.facts);
  if (verdict.kind === "invalid") throw refusalProblem(tx, row, verdict);
  if (verdict.kind !== "accept") {
    const held = await holdEdit(tx, row, edit, verdict.kind);
    return refusalProblem(tx, held.row, verdict, { heldEditId: held.id });
  }

  const { outcome, content } = verdict;
  const { questionnaire } = edit.facts;
  let next = row;
  if (outcome !== "unchanged") {
    next = await recordEdit(tx, row, {
      questionnaire,
      content,
      outcome,
      baseRevision: edit.baseRevision,
    });
    await linkImages(tx, row.id, edit.newImages);
  }
  next = await closeSuperseded(tx, next, edit);
  return answerToUpload(tx, next, edit.facts, outcome);
}

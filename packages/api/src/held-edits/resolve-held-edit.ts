import { judgeGate, judgeUpload, mayResolve } from "@fieldcase/core";
import { requireScope } from "../apps/require-scope.ts";
import { audit } from "../audit/audit.ts";
import type { UserContext } from "../callers/caller.ts";
import { viewWithData } from "../cases/case-rows.ts";
import { loadCaseForWrite } from "../cases/load-case.ts";
import { newImages } from "../cases/new-images.ts";
import { refusalProblem, staleRevision } from "../cases/refusals.ts";
import type { WriteOutput } from "../cases/schemas.ts";
import type { CaseRow } from "../cases/select-cases.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { linkImages } from "../images/link-images.ts";
import { recordEdit } from "../revisions/record-revision.ts";
import { closeHeldEdit } from "./close-held-edit.ts";
import type { HeldEdit } from "./held-edit-rows.ts";
import { loadHeldEdit, loadHeldFacts } from "./read-held-edits.ts";
import type { ResolveInput } from "./schemas.ts";

export function resolveHeldEdit(ctx: UserContext, input: ResolveInput): Promise<WriteOutput> {
  return transact(ctx, async (tx) => {
    const row = await loadCaseForWrite(tx, input, { evenDeleted: true });
    const held = await loadHeldEdit(tx, row, input.heldEditId);
    if (!mayResolve(tx.user, held)) {
      throw new Problem("forbidden", "Only its author or a reviewer resolves a held edit.");
    }
    if (held.authorId !== tx.user.id) requireScope(tx.caller, "review");
    if (held.status !== "open") {
      throw new Problem("invalid_status", `This held edit was already ${held.status}.`);
    }
    const outcome = input.discard ? "discarded" : "resolved";
    const next = input.discard ? row : await apply(tx, row, held, input);
    await audit(tx, `held_edit.${outcome}`, { caseId: row.id, userId: held.authorId });
    return { outcome, case: viewWithData(tx, await closeHeldEdit(tx, next, held.id, outcome)) };
  });
}

async function apply(
  tx: UserContext,
  row: CaseRow,
  held: HeldEdit,
  input: ResolveInput,
): Promise<CaseRow> {
  const facts = await loadHeldFacts(tx, row, held, input);
  const { questionnaire } = facts;
  const { id: heldEditId, baseRevision } = held;
  const shut = judgeGate(facts);
  if (shut) throw refusalProblem(tx, row, shut, { heldEditId });
  // "Mine" was chosen over a value that the person saw, not over whatever has come since.
  if (input.revision !== row.revision) throw staleRevision(tx, row);

  const verdict = judgeUpload({ ...facts, choices: input.choices ?? {} });
  if (verdict.kind !== "accept") throw refusalProblem(tx, row, verdict, { heldEditId });
  if (verdict.outcome === "unchanged") return row;

  const { content } = verdict;
  const next = await recordEdit(tx, row, {
    questionnaire,
    content,
    outcome: "resolved",
    baseRevision,
    heldEditId,
  });
  const byOwner = row.ownerId === tx.user.id;
  const added = newImages(questionnaire, content, [held, facts.current], { byOwner });
  await linkImages(tx, row.id, added);
  return next;
}

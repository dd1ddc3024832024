import { judgeGate, judgeStep, type Step, submitFaults } from "@fieldcase/core";
import type { Comment } from "@fieldcase/db";
import { audit } from "../audit/audit.ts";
import type { UserContext } from "../callers/caller.ts";
import { editionOf, loadQuestionnaire } from "../configurations/questionnaire.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { endLock } from "../locks/locks.ts";
import { recordStatus } from "../revisions/record-revision.ts";
import { lockOf, summarize } from "./case-rows.ts";
import { gateOf } from "./edit-facts.ts";
import { loadCaseForWrite } from "./load-case.ts";
import { invalidData, refusalProblem, staleRevision } from "./refusals.ts";
import type { CaseView, StepInput } from "./schemas.ts";
import type { CaseRow } from "./select-cases.ts";

const outcomes = { submit: "submitted", publish: "published", return: "returned" } as const;

/** Submits, publishes or returns a case. */
export function takeStep(
  ctx: UserContext,
  step: Step,
  input: StepInput,
): Promise<{ case: CaseView }> {
  return transact(ctx, async (tx) => {
    let row = await loadCaseForWrite(tx, input, { action: step === "submit" ? "edit" : "review" });
    const comments = commentsOf(input);
    if (step === "return" && !comments) {
      throw new Problem("invalid_request", "Say in `comment` what has to change.");
    }
    const verdict = judgeStep(row, step, input.revision);
    if (verdict.kind === "stale") throw staleRevision(tx, row);
    if (verdict.kind === "invalid_status") {
      const detail = `Only a ${verdict.needs} case can be ${outcomes[step]}, and this one is ${row.status}.`;
      throw new Problem("invalid_status", detail);
    }
    if (step === "submit") row = await closeForReview(tx, row);
    const next = await recordStatus(tx, row, verdict.status, { outcome: outcomes[step], comments });
    const reason = comments?.map(({ text }) => text).join("\n");
    const detail = { version: next.version };
    await audit(tx, `case.${outcomes[step]}`, { caseId: row.id, reason, detail });
    return { case: summarize(tx, next) };
  });
}

function commentsOf({ comment, comments = [] }: StepInput): Comment[] | undefined {
  const all = comment?.trim() ? [{ text: comment }, ...comments] : comments;
  return all.length > 0 ? all : undefined;
}

async function closeForReview(tx: UserContext, row: CaseRow): Promise<CaseRow> {
  const questionnaire = await loadQuestionnaire(tx, row.configuration, row.stamp);
  const faults = submitFaults(editionOf(questionnaire, row.edition), row.data, tx.clock.now());
  if (faults.length > 0) throw invalidData(faults);
  const shut = judgeGate(gateOf(tx, row, questionnaire));
  if (shut) throw refusalProblem(tx, row, shut);
  return lockOf(tx, row)?.mine ? endLock(tx, row) : row;
}

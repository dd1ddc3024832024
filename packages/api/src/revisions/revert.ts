import { contentInEdition, judgeGate, sameAnswers } from "@fieldcase/core";
import type { UserContext } from "../callers/caller.ts";
import { contentOf, viewWithData } from "../cases/case-rows.ts";
import { gateOf } from "../cases/edit-facts.ts";
import { loadCaseForWrite } from "../cases/load-case.ts";
import { refusalProblem, staleRevision } from "../cases/refusals.ts";
import type { CaseAddress, WriteOutput } from "../cases/schemas.ts";
import { loadQuestionnaire } from "../configurations/questionnaire.ts";
import { transact } from "../database/transact.ts";
import { knownContentAt } from "./history.ts";
import { loadRevision } from "./read-revisions.ts";
import { recordEdit } from "./record-revision.ts";

/** Brings an old revision's answers back as a new revision. Nothing in between is forgotten. */
export function revertCase(
  ctx: UserContext,
  input: CaseAddress & { to: number; revision: number },
): Promise<WriteOutput> {
  return transact(ctx, async (tx) => {
    const row = await loadCaseForWrite(tx, input);
    const { revision: baseRevision } = await loadRevision(tx, row, input.to);
    const questionnaire = await loadQuestionnaire(tx, row.configuration, row.stamp);
    const shut = judgeGate(gateOf(tx, row, questionnaire));
    if (shut) throw refusalProblem(tx, row, shut);
    if (input.revision !== row.revision) throw staleRevision(tx, row);

    const old = await knownContentAt(tx, row, baseRevision);
    const content = contentInEdition(questionnaire.editions, old, row.edition);
    if (sameAnswers(content, contentOf(row)))
      return { outcome: "unchanged", case: viewWithData(tx, row) };
    const outcome = "reverted";
    const next = await recordEdit(tx, row, { questionnaire, content, outcome, baseRevision });
    return { outcome, case: viewWithData(tx, next) };
  });
}

import {
  type Change,
  changesSent,
  type Field,
  judgeGate,
  planResolution,
  type ResolutionPlan,
  retiredFields,
} from "@fieldcase/core";
import { heldEdits } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { summarize } from "../cases/case-rows.ts";
import { findCase } from "../cases/find-case.ts";
import { may } from "../cases/load-case.ts";
import type { CaseView } from "../cases/schemas.ts";
import { Problem } from "../errors/problem.ts";
import { fingerprintOf } from "../idempotency/fingerprint.ts";
import { inboxEntryOf, selectHeldEdits } from "./held-edit-rows.ts";
import { loadHeldEdit, loadHeldFacts } from "./read-held-edits.ts";
import type { GetInput, InboxEntry } from "./schemas.ts";

type HeldEditDetails = {
  heldEdit: InboxEntry & { edition: string };
  /** Left out for an author who has lost access, like all that follows. */
  case?: CaseView;
  /** Once it is closed: what its author had changed. */
  sent?: Change[];
  /** While it is open: where these decisions lead at the case's revision. */
  plan?: ResolutionPlan & {
    retiredFields: Field[];
    obstacle?: "deleted" | "under_review" | "locked";
    mayRestore: boolean;
  };
};

/** All that a page shows of one held edit, from one reading of its case, so that no part is older. */
export async function getHeldEdit(ctx: UserContext, input: GetInput): Promise<HeldEditDetails> {
  const [found] = await selectHeldEdits(ctx).where(eq(heldEdits.id, input.heldEditId));
  const row = found && (await findCase(ctx, found.case));
  const mayRead = row !== undefined && may(ctx.user, "edit", row);
  if (!found || !row || !(mayRead || found.authorId === ctx.user.id)) {
    throw new Problem("not_found", "There is no such held edit, or it is not yours to see.");
  }
  const heldEdit = { ...inboxEntryOf(found, mayRead), edition: found.edition };
  if (!mayRead) return { heldEdit };

  const facts = await loadHeldFacts(ctx, row, await loadHeldEdit(ctx, row, found.id));
  const known = { heldEdit, case: summarize(ctx, row) };
  if (found.status !== "open") return { ...known, sent: changesSent(facts) };

  const plan = planResolution(facts, input, fingerprintOf);
  const gate = judgeGate(facts)?.kind;
  return {
    ...known,
    plan: {
      ...plan,
      retiredFields: retiredFields(facts.editions, plan.result.edition),
      obstacle: gate === "invalid" || gate === "conflict" ? undefined : gate,
      mayRestore: may(ctx.user, "manage", row),
    },
  };
}

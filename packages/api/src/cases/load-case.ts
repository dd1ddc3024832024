import { type CaseAction, mayOnCase, type Person } from "@fieldcase/core";
import { requireScope } from "../apps/require-scope.ts";
import type { UserContext } from "../callers/caller.ts";
import { Problem } from "../errors/problem.ts";
import { findCase, findCaseForWrite } from "./find-case.ts";
import { caseDeleted, caseNotFound } from "./refusals.ts";
import type { CaseAddress } from "./schemas.ts";
import type { CaseRow } from "./select-cases.ts";

export function may(person: Person, action: CaseAction, row: CaseRow): boolean {
  return mayOnCase(person, action, {
    ownerId: row.ownerId,
    isOnCase: row.person !== null && row.person.removedAt === null,
    everSubmitted: row.submittedAt !== null,
    visibility: row.visibility,
  });
}

const whoMay: Record<Exclude<CaseAction, "edit">, string> = {
  manage: "Only the case's owner or a reviewer can do this.",
  delete: "Only a reviewer deletes a case, or its owner before it is first submitted.",
  review: "Only a reviewer can do this.",
};

export type Need = { action?: CaseAction; evenDeleted?: boolean };

export function requireCase(user: Person, row: CaseRow | undefined, need: Need = {}): CaseRow {
  const { action = "edit", evenDeleted } = need;
  if (!row || !may(user, "edit", row)) throw caseNotFound();
  if (action !== "edit" && !may(user, action, row)) throw new Problem("forbidden", whoMay[action]);
  if (row.deletedAt && !evenDeleted) throw caseDeleted();
  return row;
}

export async function loadCase(
  ctx: UserContext,
  address: CaseAddress,
  need?: Need,
): Promise<CaseRow> {
  return requireCase(ctx.user, await findCase(ctx, address), need);
}

export async function loadCaseForWrite(
  tx: UserContext,
  address: CaseAddress,
  need?: Need,
): Promise<CaseRow> {
  const row = requireCase(tx.user, await findCaseForWrite(tx, address), need);
  const action = need?.action ?? "edit";
  // Whatever only their role allows is a review, except editing: that is what `write` is for.
  if (action !== "edit" && !may({ ...tx.user, role: "member" }, action, row)) {
    requireScope(tx.caller, "review");
  }
  return row;
}

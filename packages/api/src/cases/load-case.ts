import { type CaseAction, mayOnCase, type Person } from "@fieldcase/core";
import { cases } from "@fieldcase/db";
import { and, eq, type SQL } from "drizzle-orm";
import { requireScope } from "../apps/require-scope.ts";
import type { Context, UserContext } from "../callers/caller.ts";
import { Problem } from "../errors/problem.ts";
import { uuidInput } from "../trpc/inputs.ts";
import { type CaseRow, selectCases } from "./case-rows.ts";
import { caseDeleted, caseNotFound } from "./refusals.ts";
import type { CaseAddress } from "./schemas.ts";

function atAddress({ configuration, id }: CaseAddress): SQL | undefined {
  const named = uuidInput.safeParse(id).success ? eq(cases.id, id) : eq(cases.code, id);
  return and(named, eq(cases.configuration, configuration));
}

/** Whatever the caller's rights in it. */
export async function findCase(ctx: Context, address: CaseAddress): Promise<CaseRow | undefined> {
  const [row] = await selectCases(ctx, { withData: true }).where(atAddress(address));
  return row;
}

/** Writers of one case queue here, so each decides on what the one before it committed. */
export async function findCaseForWrite(
  tx: Context,
  address: CaseAddress,
): Promise<CaseRow | undefined> {
  // A statement of its own: one that had waited for the lock would join rows from before the wait.
  const locked = await tx.db
    .select({ id: cases.id })
    .from(cases)
    .where(atAddress(address))
    .for("no key update");
  return locked.length > 0 ? findCase(tx, address) : undefined;
}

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

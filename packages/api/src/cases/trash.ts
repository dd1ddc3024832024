import { audit } from "../audit/audit.ts";
import type { UserContext } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { endLock } from "../locks/locks.ts";
import { summarize } from "./case-rows.ts";
import { loadCaseForWrite } from "./load-case.ts";
import type { CaseAddress, CaseView } from "./schemas.ts";
import { touchCase } from "./touch-case.ts";

export function deleteCase(ctx: UserContext, address: CaseAddress): Promise<void> {
  return transact(ctx, async (tx) => {
    const row = await loadCaseForWrite(tx, address, { action: "delete", evenDeleted: true });
    if (row.deletedAt) return;
    await touchCase(tx, await endLock(tx, row), { deletedAt: tx.clock.now() });
    await audit(tx, "case.deleted", { caseId: row.id });
  });
}

export function restoreCase(ctx: UserContext, address: CaseAddress): Promise<{ case: CaseView }> {
  return transact(ctx, async (tx) => {
    const row = await loadCaseForWrite(tx, address, { action: "manage", evenDeleted: true });
    if (!row.deletedAt) throw new Problem("invalid_status", "This case is not in the trash.");
    await audit(tx, "case.restored", { caseId: row.id });
    return { case: summarize(tx, await touchCase(tx, row, { deletedAt: null })) };
  });
}

import { lockExpiry } from "@fieldcase/core";
import { locks } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import { requireScope } from "../apps/require-scope.ts";
import { audit } from "../audit/audit.ts";
import { keepSession } from "../browser-sessions/keep-session.ts";
import type { UserContext } from "../callers/caller.ts";
import { lockOf } from "../cases/case-rows.ts";
import { loadCase, loadCaseForWrite, may } from "../cases/load-case.ts";
import { caseLocked, underReview } from "../cases/refusals.ts";
import type { CaseAddress, LockView } from "../cases/schemas.ts";
import type { CaseRow } from "../cases/select-cases.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";

/** Takes the lock, or extends the caller's own. */
export function takeLock(ctx: UserContext, address: CaseAddress): Promise<{ lock: LockView }> {
  return transact(ctx, async (tx) => {
    const row = await loadCaseForWrite(tx, address);
    if (row.status === "submitted") throw underReview();
    const held = lockOf(tx, row);
    if (held && !held.mine) throw caseLocked(tx, held);

    const { device, sessionId = null } = tx.caller;
    if (device || (sessionId && (await keepSession(tx, sessionId)))) {
      const expiresAt = lockExpiry(tx.clock.now());
      const lock = { userId: tx.user.id, deviceId: device?.id ?? null, sessionId, expiresAt };
      await tx.db
        .insert(locks)
        .values({ caseId: row.id, ...lock })
        .onConflictDoUpdate({ target: locks.caseId, set: lock });
    }
    const lock = lockOf(tx, await loadCase(tx, address));
    if (!lock)
      throw new Problem("authentication_required", "You were just signed out. Sign in again.");
    return { lock };
  });
}

/**
 * Releases the caller's own lock. A reviewer breaks anybody's, unless `ownOnly` is set, as it is
 * by an editor that closes after its lock has passed to somebody else.
 */
export function releaseLock(
  ctx: UserContext,
  input: CaseAddress & { ownOnly?: boolean },
): Promise<void> {
  return transact(ctx, async (tx) => {
    const row = await loadCaseForWrite(tx, input);
    const held = lockOf(tx, row);
    if (held && !held.mine) {
      if (input.ownOnly) return;
      if (!may(tx.user, "review", row)) throw caseLocked(tx, held);
      requireScope(tx.caller, "review");
      const holder = { userId: held.holder.id, deviceId: row.lock?.device?.id };
      await audit(tx, "case.lock_broken", { caseId: row.id, ...holder });
    }
    await endLock(tx, row);
  });
}

export async function endLock({ db }: Services, row: CaseRow): Promise<CaseRow> {
  if (row.lock) await db.delete(locks).where(eq(locks.caseId, row.id));
  return { ...row, lock: null };
}

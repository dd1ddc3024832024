import { auditEvents, users } from "@fieldcase/db";
import { and, desc, eq, gt } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { lockOf } from "../cases/case-rows.ts";
import { loadCaseForWrite } from "../cases/load-case.ts";
import type { CaseAddress, LockView } from "../cases/schemas.ts";
import { transact } from "../database/transact.ts";
import { releaseLock, takeLock } from "./locks.ts";

type Input = CaseAddress & { since?: string; breakOthers?: boolean };
type Breaker = { id: string; name: string };
type Kept = { lock: LockView; takenAt: string } | { brokenBy: Breaker; lock: LockView | null };

/**
 * Takes, extends or retakes an open editor's lock, unless it was broken `since` the editor last
 * took it. The editor could not tell that from a lapse, and would undo the break unawares.
 */
export function keepLock(ctx: UserContext, input: Input): Promise<Kept> {
  return transact(ctx, async (tx) => {
    const row = await loadCaseForWrite(tx, input);
    const lock = lockOf(tx, row);
    if (input.since && !lock?.mine) {
      const brokenBy = await findBreaker(tx, row.id, new Date(input.since));
      if (brokenBy) return { brokenBy, lock };
    }
    // In one transaction, so that no third editor who is waiting gets in between.
    if (input.breakOthers) await releaseLock(tx, input);
    return { ...(await takeLock(tx, input)), takenAt: tx.clock.now().toISOString() };
  });
}

async function findBreaker(
  { db, user }: UserContext,
  caseId: string,
  since: Date,
): Promise<Breaker | undefined> {
  const [breaker] = await db
    .select({ id: users.id, name: users.name })
    .from(auditEvents)
    .innerJoin(users, eq(users.id, auditEvents.actorId))
    .where(
      and(
        eq(auditEvents.caseId, caseId),
        eq(auditEvents.action, "case.lock_broken"),
        eq(auditEvents.userId, user.id),
        gt(auditEvents.at, since),
      ),
    )
    .orderBy(desc(auditEvents.at))
    .limit(1);
  return breaker;
}

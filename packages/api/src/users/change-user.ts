import { hasRole } from "@fieldcase/core";
import { cases, locks, users } from "@fieldcase/db";
import { and, eq, notExists } from "drizzle-orm";
import { audit } from "../audit/audit.ts";
import type { UserContext } from "../callers/caller.ts";
import { readableBy } from "../cases/readable.ts";
import { transact } from "../database/transact.ts";
import { sqlStateOf, uniqueViolation } from "../errors/problem.ts";
import { endCodesOf } from "../oauth/grant-codes.ts";
import type { Services } from "../services.ts";
import { endLinksFor, endLinksIssuedBy } from "./account-links.ts";
import { emailTaken } from "./add-user.ts";
import { keepAnAdmin, queueAsAdmin } from "./last-admin.ts";
import { lockUser } from "./lock-user.ts";
import { type Invitation, type UserChange, type UserView, viewOfUser } from "./schemas.ts";

export function changeUser(ctx: UserContext, input: UserChange): Promise<{ user: UserView }> {
  return transact(ctx, async (tx) => {
    await queueAsAdmin(tx);
    return applyChange(tx, input.user, input);
  });
}

export function renameSelf(ctx: UserContext, name: string): Promise<{ user: UserView }> {
  return transact(ctx, (tx) => applyChange(tx, tx.user.id, { name }));
}

async function applyChange(
  tx: UserContext,
  idOrEmail: string,
  change: Partial<Invitation>,
): Promise<{ user: UserView }> {
  const before = viewOfUser(await lockUser(tx, idOrEmail));
  const { name = before.name, email = before.email, role = before.role } = change;
  const user = { id: before.id, email, name, role };
  const changed = (["name", "email", "role"] as const).filter((key) => user[key] !== before[key]);
  if (changed.length === 0) return { user };

  if (role !== before.role) await leaveRole(tx, before, user);
  // They went to the old address.
  if (email !== before.email) await endLinksFor(tx, user.id);
  try {
    await tx.db.update(users).set({ name, email, role }).where(eq(users.id, user.id));
  } catch (error) {
    throw sqlStateOf(error) === uniqueViolation ? emailTaken(email) : error;
  }
  const detail = Object.fromEntries(changed.map((key) => [key, `${before[key]} → ${user[key]}`]));
  await audit(tx, "user.changed", { userId: user.id, detail });
  return { user };
}

async function leaveRole(tx: Services, before: UserView, after: UserView): Promise<void> {
  if (before.role === "admin") {
    await keepAnAdmin(tx, before);
    await endLinksIssuedBy(tx, before.id);
  }
  // A pairing code that an admin made for a member must not sign a reviewer in.
  await endCodesOf(tx, before.id);
  if (hasRole(after, "reviewer")) return;
  // By this the feed takes cases off their devices, and their unsent edits are held, not lost.
  await tx.db.update(users).set({ reviewerUntil: tx.clock.now() }).where(eq(users.id, after.id));
  const stillTheirs = tx.db
    .select({ id: cases.id })
    .from(cases)
    .where(and(eq(cases.id, locks.caseId), readableBy(after)));
  await tx.db.delete(locks).where(and(eq(locks.userId, after.id), notExists(stillTheirs)));
}

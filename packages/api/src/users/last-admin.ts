import { accountStatus, isLastAdmin } from "@fieldcase/core";
import { users } from "@fieldcase/db";
import { eq, sql } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";

/**
 * Changes of role, suspensions, forced resets and new links run one at a time, so that an admin who
 * is being removed can neither remove the other nor take a link along. Call it before locking a user.
 */
export async function queueAsAdmin(tx: UserContext): Promise<void> {
  await tx.db.execute(sql`select pg_advisory_xact_lock(hashtext('admins'))`);
  // The command line has no row.
  const [actor] = await tx.db.select().from(users).where(eq(users.id, tx.user.id));
  if (actor && (actor.role !== "admin" || accountStatus(actor) !== "active")) {
    throw new Problem("forbidden", "You have just stopped being an admin. Ask one.");
  }
}

export async function keepAnAdmin(
  tx: Services,
  leaving: { id: string; email: string },
): Promise<void> {
  const admins = await tx.db.select().from(users).where(eq(users.role, "admin"));
  if (!isLastAdmin(leaving.id, admins)) return;
  throw new Problem(
    "last_admin",
    `${leaving.email} is the last admin who can sign in. Make somebody else an admin first.`,
  );
}

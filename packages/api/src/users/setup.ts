import { users } from "@fieldcase/db";
import { eq, sql } from "drizzle-orm";
import { startBrowserSession } from "../browser-sessions/browser-sessions.ts";
import type { Context } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import type { Services } from "../services.ts";
import { issueLink, linkExpired, useLink } from "./account-links.ts";
import { addUser } from "./add-user.ts";
import type { NewUser, UserView } from "./schemas.ts";

export async function needsSetup({ db }: Services): Promise<boolean> {
  return (await db.$count(users, eq(users.role, "admin"))) === 0;
}

/** The secret of a link that creates the first admin; undefined once there is one. */
export async function issueSetupToken(services: Services): Promise<string | undefined> {
  return (await needsSetup(services)) ? (await issueLink(services, "setup")).token : undefined;
}

export function createFirstAdmin(
  ctx: Context,
  { token, ...person }: Omit<NewUser, "role"> & { token: string },
): Promise<{ user: UserView }> {
  return transact(ctx, async (tx) => {
    await useLink(tx, "setup", token);
    // Every start prints a link of its own, and only one of them may win.
    await tx.db.execute(sql`select pg_advisory_xact_lock(hashtext('first admin'))`);
    if (!(await needsSetup(tx))) throw linkExpired();
    const { user } = await addUser(tx, { ...person, role: "admin" });
    await startBrowserSession(tx, user.id);
    return { user };
  });
}

import { users } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import { audit } from "../audit/audit.ts";
import { startBrowserSession } from "../browser-sessions/browser-sessions.ts";
import type { Context, UserContext } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import type { Services } from "../services.ts";
import { endLinksIssuedBy, issueLink, useLink, userOfLink } from "./account-links.ts";
import { endAccess } from "./end-access.ts";
import { acceptPassword } from "./new-password.ts";
import { withOwnPassword } from "./passwords.ts";
import type { LinkPassword } from "./schemas.ts";

/** Whoever knew the old password may have signed in anywhere, so everything is signed out. */
async function replacePassword(tx: Services, userId: string, hash: string | null): Promise<void> {
  const change = { passwordHash: hash, invitedAt: hash ? null : undefined };
  await tx.db.update(users).set(change).where(eq(users.id, userId));
  await endAccess(tx, userId);
}

/** Voids the password, and returns the path of the link that sets a new one. */
export async function forcePasswordReset(tx: UserContext, userId: string): Promise<string> {
  await replacePassword(tx, userId, null);
  await endLinksIssuedBy(tx, userId);
  await audit(tx, "user.reset_forced", { userId });
  return (await issueLink(tx, "reset", { userId, issuerId: tx.user.id })).path;
}

/** Signs nobody in and leaves the second factor alone: a mailbox must not be enough. */
export function resetPassword(ctx: Context, { token, password }: LinkPassword): Promise<void> {
  return transact(ctx, async (tx) => {
    const user = await userOfLink(tx, "reset", token);
    await useLink(tx, "reset", token);
    await replacePassword(tx, user.id, await acceptPassword(password, user));
    await audit(tx, "user.password_reset", { userId: user.id });
  });
}

/** The browser that changes the password stays signed in, under a new cookie. */
export async function changePassword(
  ctx: UserContext,
  input: { currentPassword: string; password: string },
): Promise<void> {
  await withOwnPassword(ctx, input.currentPassword, async (tx, user) => {
    await replacePassword(tx, user.id, await acceptPassword(input.password, user));
    await audit(tx, "user.password_changed", { userId: user.id });
    await startBrowserSession(tx, user.id);
  });
}

import { users } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import { audit } from "../audit/audit.ts";
import { startBrowserSession } from "../browser-sessions/browser-sessions.ts";
import type { Context, UserContext } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { type IssuedLink, issueLink, useLink, userOfLink } from "./account-links.ts";
import { insertUser } from "./add-user.ts";
import { queueAsAdmin } from "./last-admin.ts";
import { acceptPassword } from "./new-password.ts";
import { type Invitation, type LinkPassword, type UserView, viewOfUser } from "./schemas.ts";
import { deliver, type SentLink } from "./send-link.ts";

export async function inviteUser(
  ctx: UserContext,
  { mail, ...person }: Invitation & { mail: boolean },
): Promise<SentLink> {
  const invited = await transact(ctx, async (tx) => {
    await queueAsAdmin(tx);
    return recordInvitation(tx, person);
  });
  return deliver(ctx, { ...invited, kind: "invitation", mail });
}

export type Invited = { user: UserView; link: IssuedLink };

/** Call it after `queueAsAdmin`. */
export async function recordInvitation(tx: UserContext, person: Invitation): Promise<Invited> {
  const user = await insertUser(tx, { ...person, invitedAt: tx.clock.now() });
  await audit(tx, "user.invited", { userId: user.id, detail: { role: user.role } });
  const link = await issueLink(tx, "invitation", { userId: user.id, issuerId: tx.user.id });
  return { user, link };
}

/** Whom an invitation is for, so that its page can greet them, or say at once that it is dead. */
export async function readInvitation(
  ctx: Context,
  { token }: { token: string },
): Promise<{ name: string; email: string }> {
  const { name, email } = await userOfLink(ctx, "invitation", token);
  return { name, email };
}

/** A phone that was paired before this stays signed in, as no password is being replaced. */
export function acceptInvitation(
  ctx: Context,
  { token, password }: LinkPassword,
): Promise<{ user: UserView }> {
  return transact(ctx, async (tx) => {
    const user = await userOfLink(tx, "invitation", token);
    await useLink(tx, "invitation", token);
    const passwordHash = await acceptPassword(password, user);
    await tx.db.update(users).set({ passwordHash, invitedAt: null }).where(eq(users.id, user.id));
    await audit({ ...tx, caller: { user } }, "user.joined", { userId: user.id });
    await startBrowserSession(tx, user.id);
    return { user: viewOfUser(user) };
  });
}

import { audit } from "../audit/audit.ts";
import type { UserContext } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { linkMail } from "../mail/link-mail.ts";
import type { Services } from "../services.ts";
import { endLinksFor, type IssuedLink, issueLink } from "./account-links.ts";
import { queueAsAdmin } from "./last-admin.ts";
import { lockUser } from "./lock-user.ts";
import { type OneUser, type UserView, viewOfUser } from "./schemas.ts";

type Kind = "invitation" | "reset";

export type SentLink = {
  user: UserView;
  kind: Kind;
  mail: "sent" | "failed" | "off";
  /** Null once mailed. Only a path where the server does not know its public URL. */
  link: string | null;
  expiresAt: string;
};

/** A new invitation for somebody who has not joined, else a reset link. It ends their older links. */
export async function sendLink(
  ctx: UserContext,
  input: OneUser & { mail: boolean },
): Promise<SentLink> {
  const { user, kind, link } = await transact(ctx, async (tx) => {
    await queueAsAdmin(tx);
    const row = await lockUser(tx, input.user);
    if (row.id === tx.user.id) {
      throw new Problem("forbidden", "Change your own password on your account page.");
    }
    if (row.suspendedAt) {
      throw new Problem("invalid_status", `${row.email} is suspended. Reinstate them first.`);
    }
    const kind: Kind = row.invitedAt ? "invitation" : "reset";
    await endLinksFor(tx, row.id);
    await audit(tx, row.invitedAt ? "user.invited" : "user.reset_link_made", { userId: row.id });
    const link = await issueLink(tx, kind, { userId: row.id, issuerId: tx.user.id });
    return { user: viewOfUser(row), kind, link };
  });
  return deliver(ctx, { user, kind, link, mail: input.mail });
}

/** Call it after the commit: the link must work when it arrives, and SMTP must hold no lock. */
export async function deliver(
  { mailer, settings, log }: Services,
  { user, kind, link, mail }: { user: UserView; kind: Kind; link: IssuedLink; mail: boolean },
): Promise<SentLink> {
  const url = (settings.publicUrl ?? "") + link.path;
  const toCopy = { user, kind, link: url, expiresAt: link.expiresAt.toISOString() };
  if (!mailer || !mail) return { ...toCopy, mail: "off" };
  const isSent = await mailer.send(linkMail({ kind, user, url, expiresAt: link.expiresAt }), log);
  return isSent ? { ...toCopy, mail: "sent", link: null } : { ...toCopy, mail: "failed" };
}

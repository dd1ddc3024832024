import { addSeconds, forgottenMailPause, linkLifetimes } from "@fieldcase/core";
import { accountLinks, users } from "@fieldcase/db";
import { and, eq, gt, isNull } from "drizzle-orm";
import { audit } from "../audit/audit.ts";
import type { Context } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { Problem, toProblem } from "../errors/problem.ts";
import { reportProblem } from "../errors/report.ts";
import { linkMail } from "../mail/link-mail.ts";
import type { Mail } from "../mail/mailer.ts";
import { throttledByAddress } from "../throttle/throttled.ts";
import { issueLink } from "./account-links.ts";

/** Answers before it has looked the address up, so neither words nor timing tell who has an account. */
export function forgotPassword(ctx: Context, { email }: { email: string }): Promise<void> {
  const { mailer } = ctx;
  if (!mailer) {
    throw new Problem("invalid_request", "This server sends no mail. Ask an admin for a link.");
  }
  return throttledByAddress(ctx, "forgot-password", async () => {
    mailer.later(
      async () => {
        const mail = await transact(ctx, (tx) => prepareMail(tx, email));
        if (mail) await mailer.send(mail, ctx.log);
      },
      (error) => reportProblem(toProblem(error), ctx.log, new Headers()),
    );
  });
}

/** Older links stay open: otherwise a stranger could keep voiding the one that the user is opening. */
async function prepareMail(tx: Context, email: string): Promise<Mail | undefined> {
  const [user] = await tx.db
    .select()
    .from(users)
    .where(eq(users.email, email))
    .for("no key update");
  // An invitation that has run out takes an admin to renew.
  if (!user || user.suspendedAt || user.invitedAt) return undefined;

  const justMade = addSeconds(tx.clock.now(), linkLifetimes.forgotten - forgottenMailPause);
  const recent = and(
    eq(accountLinks.userId, user.id),
    isNull(accountLinks.issuerId),
    gt(accountLinks.expiresAt, justMade),
  );
  if ((await tx.db.$count(accountLinks, recent)) > 0) return undefined;

  const { path, expiresAt } = await issueLink(tx, "forgotten", { userId: user.id });
  await audit(tx, "user.reset_requested", { userId: user.id });
  return linkMail({ kind: "forgotten", user, url: tx.settings.publicUrl + path, expiresAt });
}

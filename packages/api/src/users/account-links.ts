import { addSeconds, type LinkKind, linkLifetimes } from "@fieldcase/core";
import { accountLinks } from "@fieldcase/db";
import { and, eq, gt, type SQL } from "drizzle-orm";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";
import { hashSecret, newSecret } from "../tokens/secrets.ts";
import { lockUser } from "./lock-user.ts";
import type { UserRow } from "./schemas.ts";

type Purpose = (typeof accountLinks.$inferSelect)["purpose"];

export type IssuedLink = { token: string; path: string; expiresAt: Date };

const pages = { setup: "/setup", invitation: "/invitation", reset: "/reset-password" };

export async function issueLink(
  { db, clock }: Services,
  kind: LinkKind,
  people: { userId?: string; issuerId?: string } = {},
): Promise<IssuedLink> {
  const purpose = kind === "forgotten" ? "reset" : kind;
  const token = newSecret("accountLink");
  const expiresAt = addSeconds(clock.now(), linkLifetimes[kind]);
  await db.insert(accountLinks).values({ hash: hashSecret(token), purpose, ...people, expiresAt });
  // In the fragment, the token reaches no log and no Referer.
  return { token, path: `${pages[purpose]}#${token}`, expiresAt };
}

export async function endLinksFor({ db }: Services, userId: string): Promise<void> {
  await db.delete(accountLinks).where(eq(accountLinks.userId, userId));
}

/** An admin who is no longer trusted may have kept a link to somebody else's account. */
export async function endLinksIssuedBy({ db }: Services, issuerId: string): Promise<void> {
  await db.delete(accountLinks).where(eq(accountLinks.issuerId, issuerId));
}

function isOpen({ clock }: Services, purpose: Purpose, token: string): SQL | undefined {
  return and(
    eq(accountLinks.hash, hashSecret(token)),
    eq(accountLinks.purpose, purpose),
    gt(accountLinks.expiresAt, clock.now()),
  );
}

/** Deleting the row is what makes a link work once, also for two requests at the same instant. */
export async function useLink(tx: Services, purpose: Purpose, token: string): Promise<void> {
  const used = await tx.db
    .delete(accountLinks)
    .where(isOpen(tx, purpose, token))
    .returning();
  if (used.length === 0) throw linkExpired();
}

/** Locks the user whom an open link is for, and leaves the link open. */
export async function userOfLink(tx: Services, purpose: Purpose, token: string): Promise<UserRow> {
  const [link] = await tx.db
    .select()
    .from(accountLinks)
    .where(isOpen(tx, purpose, token));
  const user = link?.userId && (await lockUser(tx, link.userId));
  if (!user || user.suspendedAt) throw linkExpired();
  return user;
}

export function linkExpired(): Problem {
  return new Problem("link_expired", "This link is wrong, used or expired. Ask for a new one.");
}

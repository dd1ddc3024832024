import { addSeconds, lifetimes } from "@fieldcase/core";
import { accountLinks } from "@fieldcase/db";
import { and, eq, gt } from "drizzle-orm";
import { Problem } from "../errors/problem.ts";
import type { Services } from "../services.ts";
import { hashSecret, newSecret } from "../tokens/secrets.ts";

type Link = typeof accountLinks.$inferSelect;

export async function issueLink(
  { db, clock }: Services,
  purpose: Link["purpose"],
  userId?: string,
): Promise<string> {
  const token = newSecret("accountLink");
  const expiresAt = addSeconds(clock.now(), lifetimes.accountLink);
  if (userId) await db.delete(accountLinks).where(eq(accountLinks.userId, userId));
  await db.insert(accountLinks).values({ hash: hashSecret(token), purpose, userId, expiresAt });
  return token;
}

/** Deleting the row is what makes a link work once, also for two requests at the same instant. */
export async function useLink(
  { db, clock }: Services,
  purpose: Link["purpose"],
  token: string,
): Promise<Link> {
  const [link] = await db
    .delete(accountLinks)
    .where(
      and(
        eq(accountLinks.hash, hashSecret(token)),
        eq(accountLinks.purpose, purpose),
        gt(accountLinks.expiresAt, clock.now()),
      ),
    )
    .returning();
  if (!link) throw linkExpired();
  return link;
}

export function linkExpired(): Problem {
  return new Problem("link_expired", "This link is wrong, used or expired. Ask for a new one.");
}

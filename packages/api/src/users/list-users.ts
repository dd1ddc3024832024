import { type AccountStatus, accountStatus, normalizeEmail, roles } from "@fieldcase/core";
import { accountLinks, totpSecrets, users } from "@fieldcase/db";
import { and, eq, exists, gt, isNull, or, sql } from "drizzle-orm";
import { z } from "zod";
import { contains } from "../database/contains.ts";
import { cutPage, decodeCursor, pageInput } from "../database/paging.ts";
import type { Services } from "../services.ts";
import { storableText } from "../trpc/inputs.ts";
import { type UserView, viewOfUser } from "./schemas.ts";

export const searchInput = z.object({ q: storableText(320).trim().optional() });
export const listUsersInput = pageInput.extend({
  ...searchInput.shape,
  role: z.enum(roles).optional(),
});

export type ListedUser = UserView & {
  status: AccountStatus;
  totp: boolean;
  /** Whether an invitation or a reset link is waiting to be used. */
  openLink: boolean;
  createdAt: string;
};

const byName = sql`lower(${users.name})`;
const namePosition = z.tuple([storableText(200), z.guid()]);

export async function listUsers(
  { db, clock }: Services,
  { q, role, cursor, limit }: z.infer<typeof listUsersInput>,
): Promise<{ users: ListedUser[]; cursor: string | null }> {
  const after = cursor ? decodeCursor(cursor, namePosition) : undefined;
  const openLinks = db
    .select({ hash: accountLinks.hash })
    .from(accountLinks)
    .where(and(eq(accountLinks.userId, users.id), gt(accountLinks.expiresAt, clock.now())));
  const rows = await db
    .select({
      user: users,
      totpSince: totpSecrets.confirmedAt,
      openLink: exists(openLinks).mapWith(Boolean),
    })
    .from(users)
    .leftJoin(totpSecrets, eq(totpSecrets.userId, users.id))
    .where(
      and(
        q ? or(contains(users.name, q), contains(users.email, q)) : undefined,
        role && eq(users.role, role),
        after && sql`(${byName}, ${users.id}) > (lower(${after[0]}), ${after[1]}::uuid)`,
      ),
    )
    .orderBy(byName, users.id)
    .limit(limit + 1);
  const page = cutPage(rows, limit, ({ user }) => [user.name, user.id]);
  return {
    users: page.rows.map(({ user, totpSince, openLink }) => ({
      ...viewOfUser(user),
      status: accountStatus(user),
      totp: totpSince !== null,
      openLink,
      createdAt: user.createdAt.toISOString(),
    })),
    cursor: page.cursor,
  };
}

const directoryPage = 20;

/** An address matches only as a whole, so that nobody can spell one out letter by letter. */
export async function searchDirectory(
  { db }: Services,
  { q }: z.infer<typeof searchInput>,
): Promise<{ people: { id: string; name: string }[] }> {
  const matches = q ? or(contains(users.name, q), eq(users.email, normalizeEmail(q))) : undefined;
  const people = await db
    .select({ id: users.id, name: users.name })
    .from(users)
    .where(and(isNull(users.suspendedAt), matches))
    .orderBy(byName, users.id)
    .limit(directoryPage);
  return { people };
}

import { cases, users } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import type { Services } from "../services.ts";

/** Everybody who owns a case, for the list's filter. */
export async function listOwners({
  db,
}: Services): Promise<{ owners: { id: string; name: string }[] }> {
  // With a limit, so that it is one look into the index for each user, rather than a join.
  const owned = sql`select 1 from ${cases} where ${cases.ownerId} = ${users.id}
    order by ${cases.updatedAt} limit 1`;
  const owners = await db
    .select({ id: users.id, name: users.name })
    .from(users)
    .where(sql`(${owned}) is not null`)
    .orderBy(sql`lower(${users.name})`, users.id);
  return { owners };
}

import { hasRole } from "@fieldcase/core";
import { cases, configurations, devices, users } from "@fieldcase/db";
import { eq, ne, type SQL, sql } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import type { UserContext } from "../callers/caller.ts";
import { readableBy } from "../cases/readable.ts";

export type FirstStep = {
  step: "configuration" | "colleague" | "device" | "case";
  done: boolean;
};

/** What the user can do to get going. There are no steps once they have a case to look at. */
export async function readFirstSteps({ db, user }: UserContext): Promise<{ steps: FirstStep[] }> {
  async function any(table: PgTable, where?: SQL): Promise<boolean> {
    return (await db.select({ one: sql`1` }).from(table).where(where).limit(1)).length > 0;
  }

  if (await any(cases, readableBy(user))) return { steps: [] };
  const isAdmin = hasRole(user, "admin");
  const forAdmin: FirstStep[] = isAdmin
    ? [
        { step: "configuration", done: await any(configurations) },
        { step: "colleague", done: await any(users, ne(users.id, user.id)) },
      ]
    : [];
  const hasDevice = await any(devices, isAdmin ? undefined : eq(devices.userId, user.id));
  return {
    steps: [...forAdmin, { step: "device", done: hasDevice }, { step: "case", done: false }],
  };
}

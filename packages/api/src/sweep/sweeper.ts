import { type SQL, sql } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import { transact } from "../database/transact.ts";
import type { Services } from "../services.ts";

export type Sweeper = {
  name: string;
  /** Removes up to `limit` things that were dead at `cutoff`, and says how many. */
  sweep(services: Services, batch: { cutoff: Date; limit: number }): Promise<number>;
};

export function deadRows(
  name: string,
  table: PgTable,
  deadAt: (cutoff: Date) => SQL | undefined,
): Sweeper {
  return {
    name,
    sweep: (services, { cutoff, limit }) =>
      transact(services, async ({ db }) => {
        // A cascade can still wait. Giving up before PostgreSQL looks for a deadlock, after a
        // second, makes the sweep the loser rather than a request.
        await db.execute(sql`set local lock_timeout = '500ms'`);
        // A locked row belongs to a request, or to another server's sweep.
        const batch = db
          .select({ place: sql`ctid` })
          .from(table)
          .where(deadAt(cutoff) ?? sql`false`)
          .limit(limit)
          .for("update", { skipLocked: true });
        const { count } = await db.delete(table).where(sql`ctid = any(array${batch})`);
        return count;
      }),
  };
}

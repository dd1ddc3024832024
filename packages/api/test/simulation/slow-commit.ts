import type { Database } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import { expect } from "vitest";

/** Stalls `write` on the brink of committing its change to a case, while `meanwhile` runs. */
export type SlowCommit = (
  caseId: string,
  write: () => Promise<unknown>,
  meanwhile: () => Promise<unknown>,
) => Promise<void>;

/** A deferred trigger runs at commit, so the server's own transaction is the one that waits. */
export async function allowSlowCommits(db: Database): Promise<SlowCommit> {
  await db.execute(sql`
    create function wait_at_commit() returns trigger language plpgsql as $$ begin
      perform pg_advisory_xact_lock_shared(0, hashtext(new.id::text));
      return null;
    end $$`);
  await db.execute(sql`
    create constraint trigger wait_at_commit after update on cases
    deferrable initially deferred for each row execute function wait_at_commit()`);

  return async (caseId, write, meanwhile) => {
    let written: Promise<unknown> | undefined;
    await db.transaction(async (gate) => {
      await gate.execute(sql`select pg_advisory_xact_lock(0, hashtext(${caseId}))`);
      written = write();
      const waiters = sql`
        select from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))`;
      const stalled = expect.poll(() => gate.execute(waiters), { timeout: 60_000 }).toHaveLength(1);
      await Promise.race([written, stalled]);
      await stalled;
      await meanwhile();
    });
    await written;
  };
}

import { ask, connect } from "./sql.ts";
import { until } from "./until.ts";

// A deferred trigger runs inside COMMIT, after the server has said all it has to say. So a write
// that waits here is committed when the gate opens, even if its server has died meanwhile.
const install = `
  create or replace function wait_at_gate() returns trigger language plpgsql as $$
    begin perform pg_advisory_xact_lock_shared(7, 7); return null; end $$;
  create constraint trigger gate after insert on revisions
    initially deferred for each row execute function wait_at_gate();
  create constraint trigger gate after insert on images
    initially deferred for each row execute function wait_at_gate();`;

export async function installGate(url: string): Promise<void> {
  await ask(url, install);
}

export type Gate = {
  /** The `application_name` of each connection that waits. */
  waiting: string[];
  /** Also after the database has died. */
  open(): Promise<void>;
};

/** Stops every commit of a revision or an image, and returns once `count` of them wait. */
export async function closeGate(url: string, count: number): Promise<Gate> {
  const sql = connect(url);
  await sql`select pg_advisory_lock(7, 7)`;
  const waiting = await until(`${count} commits waited at the gate`, async () => {
    const rows = await sql`
      select application_name from pg_locks join pg_stat_activity using (pid)
      where locktype = 'advisory' and (classid, objid, objsubid) = (7, 7, 2) and not granted`;
    return rows.length === count ? rows.map((row) => String(row.application_name)) : undefined;
  });
  return { waiting, open: () => sql.end({ timeout: 0 }) };
}

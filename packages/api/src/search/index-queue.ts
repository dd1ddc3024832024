import { cases, caseTerms, feedEpoch, indexProgress, indexQueue } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import { preparedSql } from "../database/prepared.ts";
import { theRow } from "../database/the-row.ts";
import type { Services } from "../services.ts";

// A write leaves nothing behind for the index but what the change feed needs anyway: its
// transaction id. As in the feed, two snapshots tell exactly which transactions came in between.

const now = sql`pg_current_snapshot()`;

/** Sees nothing at first, and after the database has been rolled back. */
const seen = sql`coalesce((
  select ${indexProgress.seen} from ${indexProgress}
  join ${feedEpoch} on ${feedEpoch.id} = ${indexProgress.epoch}
  where pg_snapshot_xmax(${indexProgress.seen}) <= pg_snapshot_xmax(${now})), '1:1:')`;

// The two bounds say nothing new, but an index can use them.
const isUnseen = sql`${cases.changedIn} >= (select pg_snapshot_xmin(${seen}))
  and ${cases.changedIn} < pg_snapshot_xmax(${now})
  and not pg_visible_in_snapshot(${cases.changedIn}, ${seen})`;

const askIfCurrent = preparedSql(sql`select
    (select min(${indexQueue.place}) from ${indexQueue}) is null and
    (select 1 from ${cases} where ${isUnseen} order by ${cases.changedIn} limit 1) is null`);

/** Takes no lock and writes nothing. */
export async function isIndexCurrent({ db }: Services): Promise<boolean> {
  return theRow(await askIfCurrent(db))[0] === true;
}

/** One statement, so that the snapshot that is stored is the one that the cases were read in. */
export async function queueChanges({ db }: Services): Promise<void> {
  await db.execute(sql`
    with queued as (
      insert into ${indexQueue} (case_id)
      select ${cases.id} from ${cases}
      where ${isUnseen} and ${cases.editedRevision} is distinct from
        (select ${caseTerms.revision} from ${caseTerms} where ${caseTerms.caseId} = ${cases.id})
      on conflict do nothing)
    insert into ${indexProgress} (epoch, seen) select id, ${now} from ${feedEpoch}
    on conflict (epoch) do update set seen = excluded.seen`);
}

const batch = { cases: 200, bytes: 256 * 1024 };

/** Takes the cases that have waited longest: few enough not to hold the event loop up. */
export async function takeFromQueue({ db }: Services): Promise<string[]> {
  const rows = await db.execute<{ id: string }>(sql`
    delete from ${indexQueue} where place <= (
      select max(place) from (
        select place, sum(size) over (order by place) - size as before from (
          select place, coalesce((select size from ${cases} where id = case_id), 0) as size
          from ${indexQueue} order by place limit ${batch.cases}) waiting) summed
      where before < ${batch.bytes})
    returning case_id as id`);
  return rows.map(({ id }) => id);
}

/** The places of the first and the last case that wait. */
export type Backlog = { first: number; last: number };

export async function readBacklog({ db }: Services): Promise<Backlog | undefined> {
  const { first, last } = theRow(
    await db
      .select({ first: sql<string | null>`min(place)`, last: sql<string | null>`max(place)` })
      .from(indexQueue),
  );
  return first === null ? undefined : { first: Number(first), last: Number(last) };
}

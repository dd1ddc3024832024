import type { ExportedCase } from "@fieldcase/core";
import { cases, revisions, users } from "@fieldcase/db";
import { type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { transact } from "../database/transact.ts";
import type { Services } from "../services.ts";
import { type Spool, spoolList } from "../storage/spool.ts";

/** A case as it stood, but for its answers. `size` is about theirs, in bytes. */
export type Entry = Omit<ExportedCase, "edition" | "data" | "retired" | "photos"> & {
  size: number;
};

export type Roster = { entries: AsyncIterable<Entry>; count: number };

const fetchSize = 250;

/**
 * Notes which revision of which case the export holds, from one statement and so from one moment.
 * A revision never changes, so its answers can be read at any pace later, outside any transaction.
 */
export function takeRoster(
  services: Services,
  query: { filter: SQL | undefined; isActive: boolean },
  spool: Spool,
  signal: AbortSignal,
): Promise<Roster> {
  // One at a time, so that any number of exports hold one connection between them.
  return services.turns.take("export roster", () =>
    transact(services, async ({ db }) => {
      const entries = spoolList<Entry>(spool);
      await db.execute(sql`declare roster no scroll cursor for ${selectEntries(query)}`);
      let count = 0;
      for (let more = true; more; ) {
        signal.throwIfAborted();
        const rows = await db.execute<Entry>(sql.raw(`fetch ${fetchSize} from roster`));
        await entries.add(rows);
        count += rows.length;
        more = rows.length === fetchSize;
      }
      await db.execute(sql`close roster`);
      return { entries, count };
    }),
  );
}

function selectEntries({ filter, isActive }: { filter: SQL | undefined; isActive: boolean }): SQL {
  const shown = isActive ? revisions : cases;
  const activeRevision = sql`join ${revisions}
    on ${revisions.caseId} = ${cases.id} and ${revisions.revision} = ${cases.activeRevision}`;
  return sql`select ${cases.id}, ${cases.code}, ${isActive ? cases.activeName : cases.name} as name,
      ${shown.status}, ${shown.version}, to_json(${shown.revision}) as revision,
      ${shown.edition} as "savedEdition",
      json_build_object('id', ${users.id}, 'name', ${users.name}) as owner,
      ${isoTime(cases.createdAt)} as "createdAt",
      ${isoTime(isActive ? revisions.createdAt : cases.updatedAt)} as "updatedAt", ${cases.size}
    from ${cases} join ${users} on ${users.id} = ${cases.ownerId} ${isActive ? activeRevision : sql``}
    where ${filter ?? sql`true`}
    order by length(${cases.code}), ${cases.code}`;
}

function isoTime(column: SQLWrapper): SQL {
  return sql`to_char(${column} at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;
}

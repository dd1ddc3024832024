import { cases, feedEpoch } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { viewWithData } from "../cases/case-rows.ts";
import { may } from "../cases/load-case.ts";
import { withNotes } from "../cases/notes.ts";
import { findCasesToSend } from "../cases/select-cases.ts";
import { decodeCursor, encodeCursor, type PageInput } from "../database/paging.ts";
import { prepared } from "../database/prepared.ts";
import { theRow } from "../database/the-row.ts";
import { readConsistently } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { feedCursor, nextTransaction } from "./cursor.ts";
import { durable, endOf, type Position } from "./durable.ts";
import type { CaseChange, ChangesOutput } from "./schemas.ts";
import { loadScope, type Scope } from "./scope.ts";
import { type Entry, nextEntries } from "./window.ts";

/** A page ends early at this many bytes of answers, as many phones may be pulling at once. */
const pageBytes = 2 * 2 ** 20;

const readMoment = prepared((db) =>
  db
    .select({
      epoch: feedEpoch.id,
      now: sql<string>`pg_current_snapshot()::text`,
      newest: sql<string | null>`(select max(changed_in)::text from ${cases})`,
    })
    .from(feedEpoch),
);

export function readChanges(ctx: UserContext, input: PageInput): Promise<ChangesOutput> {
  const given = input.cursor ? decodeCursor(input.cursor, feedCursor) : undefined;
  return readConsistently(ctx, async (tx) => {
    const { epoch, now, newest } = theRow(await readMoment(tx.db));
    if (given && (given.epoch !== epoch || isAheadOf(given, now))) throw cursorReset();
    const scope = await loadScope(tx);
    const from = given?.scope === scope.stamp ? given : {};
    const { entries, position } = await advance(tx, scope, from, now, input.limit);
    const committed = [newest ?? [], entries.map(({ changedIn }) => changedIn)].flat();
    return {
      changes: await describe(tx, entries),
      cursor: encodeCursor({ epoch, scope: scope.stamp, ...durable(position, from, committed) }),
      more: position.within !== undefined,
    };
  });
}

/** As after the database was rolled back by other means than `fieldcase restore`. */
function isAheadOf(position: Position, now: string): boolean {
  return endOf(position) > nextTransaction(now);
}

function cursorReset(): Problem {
  return new Problem(
    "cursor_reset",
    "The server was restored from a backup. Read the feed from the start, delete nothing, and send again what the server lacks.",
  );
}

/** Finishes the open window, then goes on into one that ends now. */
async function advance(
  tx: UserContext,
  scope: Scope,
  from: Position,
  now: string,
  limit: number,
): Promise<{ entries: Entry[]; position: Position }> {
  const windows = from.within
    ? [
        { since: from.since, ...from.within },
        { since: from.within.until, until: now },
      ]
    : [{ since: from.since, until: now }];
  const entries: Entry[] = [];
  let position = from;
  let bytes = 0;
  for (const window of windows) {
    for (const entry of await nextEntries(tx, scope, window, limit + 1 - entries.length)) {
      if (entries.length === limit || bytes >= pageBytes) return { entries, position };
      entries.push(entry);
      bytes += entry.size;
      position = {
        since: window.since,
        within: { until: window.until, after: [entry.changedIn, entry.id] },
      };
    }
  }
  return { entries, position: { since: now } };
}

async function describe(tx: UserContext, entries: Entry[]): Promise<CaseChange[]> {
  const ids = [...new Set(entries.map(({ id }) => id))];
  if (ids.length === 0) return [];
  const rows = await findCasesToSend(tx, ids);
  const readable = rows.filter((row) => !row.deletedAt && may(tx.user, "edit", row));
  const views = await withNotes(
    tx,
    tx.user.id,
    readable.map((row) => viewWithData(tx, row)),
  );
  const byId = new Map(views.map((view) => [view.id, view]));
  return ids.map((id) => {
    const view = byId.get(id);
    return view ? { case: view } : { removed: id };
  });
}

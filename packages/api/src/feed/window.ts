import { casePeople, cases } from "@fieldcase/db";
import { and, type Column, eq, inArray, isNull, or, type SQL, sql } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import type { Window } from "./cursor.ts";
import type { Scope } from "./scope.ts";

export type Entry = { changedIn: string; id: string; size: number };

/** Written by a transaction that committed between two snapshots. */
export function inWindow(
  changedIn: Column,
  id: Column,
  { since, until, after }: Window,
): SQL | undefined {
  return and(
    sql`pg_visible_in_snapshot(${changedIn}, ${until}::pg_snapshot)`,
    // The lower bound says nothing new, but an index can use it.
    since
      ? sql`${changedIn} >= pg_snapshot_xmin(${since}::pg_snapshot)
          and not pg_visible_in_snapshot(${changedIn}, ${since}::pg_snapshot)`
      : undefined,
    after && sql`(${changedIn}, ${id}) > (${after[0]}::xid8, ${after[1]}::uuid)`,
  );
}

/** The next cases of a window that the user must hear of: changed, gained, deleted or lost. */
export function nextEntries(
  { db, user }: UserContext,
  scope: Scope,
  window: Window,
  limit: number,
): Promise<Entry[]> {
  const isUser = eq(casePeople.userId, user.id);
  const own = db
    .select({ id: casePeople.caseId })
    .from(casePeople)
    .where(and(isUser, isNull(casePeople.removedAt)));
  const concerns = or(inArray(cases.id, own), scope.team, window.since ? undefined : scope.former);
  const changed = db
    .select({ changedIn: cases.changedIn, id: cases.id, size: cases.size })
    .from(cases)
    .where(
      and(inWindow(cases.changedIn, cases.id, window), scope.everything ? undefined : concerns),
    )
    .orderBy(cases.changedIn, cases.id)
    .limit(limit);
  if (scope.everything) return changed;

  // By the transaction that ended the access, so that later changes to the case stay unknown.
  const lost = db
    .select({
      changedIn: sql<string>`${casePeople.removedIn}`,
      id: casePeople.caseId,
      size: sql<number>`0`,
    })
    .from(casePeople)
    .where(and(isUser, inWindow(casePeople.removedIn, casePeople.caseId, window)));
  return db
    .select({
      changedIn: sql<string>`changed_in`,
      id: sql<string>`id`,
      size: sql<number>`max(size)`,
    })
    .from(sql`(${changed} union all ${lost}) entries`)
    .groupBy(sql`1, 2`)
    .orderBy(sql`1, 2`)
    .limit(limit);
}

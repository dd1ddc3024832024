import type { JsonObject, Pointer } from "@fieldcase/core";
import {
  casePeople,
  cases,
  configurations,
  type Database,
  heldEdits,
  locks,
  users,
} from "@fieldcase/db";
import { and, eq, getTableColumns, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import type { Context } from "../callers/caller.ts";
import { batched } from "../database/batched.ts";
import {
  isListed,
  listOf,
  prepared,
  preparedBytes,
  type RowOf,
  rowsOf,
} from "../database/prepared.ts";
import { findLocks, type LockRow } from "../locks/find-locks.ts";
import { jsonText } from "../rest/json-text.ts";

const { data, retired, irrelevant, sortName: _, ...summaryColumns } = getTableColumns(cases);

type Content = {
  data: SQL<JsonObject>;
  retired: SQL<JsonObject | null>;
  irrelevant: SQL<Pointer[] | null>;
};

const parsed: Content = {
  data: sql`${data}`,
  retired: sql`${retired}`,
  irrelevant: sql`${irrelevant}`,
};
const withoutData: Content = { ...parsed, data: sql`null` };
const absent: Content = { data: sql`null`, retired: sql`null`, irrelevant: sql`null` };

// Each is a look into one index by the case's id. A join, or a condition that fits another index,
// could be planned while its table is nearly empty, and go on reading all of it for every case.
const openHeldEdits = sql`(select count(*) filter (where held.status = 'open')
  from ${heldEdits} held where held.case_id = ${cases.id})`;
const isLocked = sql<boolean>`(select true from ${locks} where ${locks.caseId} = ${cases.id})`;

/** Cases with what a view of them and a user's rights in them depend on. */
function select(db: Database, content: Content) {
  return db
    .select({
      ...summaryColumns,
      ...content,
      ownerName: users.name,
      stamp: configurations.stamp,
      visibility: configurations.visibility,
      /** The user's row among the case's people, if any. */
      person: { userId: casePeople.userId, removedAt: casePeople.removedAt },
      openHeldEdits: openHeldEdits.mapWith(Number),
      isLocked,
      lock: sql<LockRow | null>`null`,
    })
    .from(cases)
    .innerJoin(users, eq(users.id, cases.ownerId))
    .innerJoin(configurations, eq(configurations.code, cases.configuration));
}

function isPerson(userId: SQLWrapper): SQL | undefined {
  return and(eq(casePeople.caseId, cases.id), eq(casePeople.userId, userId));
}

/** Few cases are locked, so the others are spared the joins. */
async function withLocks(db: Database, rows: CaseRow[]): Promise<CaseRow[]> {
  const locked = rows.filter((row) => row.isLocked);
  if (locked.length === 0) return rows;
  const found = await findLocks(
    db,
    locked.map(({ id }) => id),
  );
  for (const row of locked) row.lock = found.get(row.id) ?? null;
  return rows;
}

const asked = rowsOf("asked", { id: "uuid", userId: "uuid" });

function byIds(content: Content) {
  return prepared((db) =>
    select(db, content)
      .innerJoin(asked.table, eq(cases.id, asked.id))
      .leftJoin(casePeople, isPerson(asked.userId)),
  );
}

const listed = { whole: byIds(parsed), withoutData: byIds(withoutData), summary: byIds(absent) };

export type CaseRow = RowOf<typeof listed.whole>;

/** In no particular order. */
export async function findCases(
  { db, caller }: Context,
  ids: string[],
  form: keyof typeof listed,
): Promise<CaseRow[]> {
  const userId = caller.user?.id ?? "null";
  const rows = await listed[form](db, { id: listOf(ids), userId: listOf(ids.map(() => userId)) });
  return withLocks(db, rows);
}

const dataAsBytes = preparedBytes(sql`select id, data from ${cases} where ${isListed(cases.id)}`);

/** For a transaction that reads one moment. The `data` of these cases can only be serialised. */
export async function findCasesToSend(tx: Context, ids: string[]): Promise<CaseRow[]> {
  const [rows, texts] = await Promise.all([
    findCases(tx, ids, "withoutData"),
    dataAsBytes(tx.db, { ids: listOf(ids) }),
  ]);
  const textOf = new Map(texts.map(([id, text]) => [String(id), text]));
  for (const row of rows) row.data = jsonText(textOf.get(row.id) ?? "null");
  return rows;
}

const byCode = prepared((db) =>
  select(db, parsed)
    .leftJoin(casePeople, isPerson(sql.placeholder("userId")))
    .where(eq(cases.code, sql.placeholder("code"))),
);

export async function findCaseByCode(
  { db, caller }: Context,
  code: string,
): Promise<CaseRow | undefined> {
  const rows = await byCode(db, { code, userId: caller.user?.id ?? null });
  return (await withLocks(db, rows))[0];
}

/**
 * In a statement that other requests share. Of several that want one case in the same instant only
 * the first gets it, as only one of them could write it without the lock.
 */
export const findCaseInBatch = batched(
  async ({ db }, wanted: readonly { id: string; userId: string }[]) => {
    const firsts = wanted.filter((one) => wanted.find(({ id }) => id === one.id) === one);
    const rows = await listed.whole(db, {
      id: listOf(firsts.map(({ id }) => id)),
      userId: listOf(firsts.map(({ userId }) => userId)),
    });
    const rowOf = new Map((await withLocks(db, rows)).map((row) => [row.id, row]));
    return wanted.map((one) => (firsts.includes(one) ? rowOf.get(one.id) : undefined));
  },
);

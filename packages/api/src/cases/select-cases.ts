import type { JsonObject, Pointer } from "@fieldcase/core";
import {
  browserSessions,
  casePeople,
  cases,
  configurations,
  type Database,
  devices,
  heldEdits,
  locks,
  users,
} from "@fieldcase/db";
import { and, type Column, eq, getTableColumns, isNull, type SQL, sql } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import type { Context } from "../callers/caller.ts";
import { listOf, prepared, type RowOf } from "../database/prepared.ts";
import { jsonText } from "../rest/json-text.ts";
import { uuidInput } from "../trpc/inputs.ts";
import type { CaseAddress } from "./schemas.ts";

const holders = alias(users, "holders");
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
const unread: Content = { ...parsed, data: sql`${data}::text`.mapWith(jsonText<JsonObject>) };
const absent: Content = { data: sql`null`, retired: sql`null`, irrelevant: sql`null` };

/** Cases with what a view of them and the caller's rights in them depend on. */
function select(db: Database, content: Content) {
  const callerOnCase = eq(casePeople.userId, sql.placeholder("userId"));
  return db
    .select({
      ...summaryColumns,
      ...content,
      ownerName: users.name,
      stamp: configurations.stamp,
      visibility: configurations.visibility,
      /** The caller's row among the case's people, if any. */
      person: { userId: casePeople.userId, removedAt: casePeople.removedAt },
      openHeldEdits: db.$count(
        heldEdits,
        and(eq(heldEdits.caseId, cases.id), sql`${heldEdits.status} = 'open'`),
      ),
      lock: { userId: locks.userId, expiresAt: locks.expiresAt },
      holderName: holders.name,
      lockDevice: { id: devices.id, name: devices.name, expiresAt: devices.expiresAt },
      lockSession: {
        id: browserSessions.id,
        name: browserSessions.name,
        expiresAt: browserSessions.expiresAt,
      },
    })
    .from(cases)
    .innerJoin(users, eq(users.id, cases.ownerId))
    .innerJoin(configurations, eq(configurations.code, cases.configuration))
    .leftJoin(casePeople, and(eq(casePeople.caseId, cases.id), callerOnCase))
    .leftJoin(locks, eq(locks.caseId, cases.id))
    .leftJoin(holders, eq(holders.id, locks.userId))
    .leftJoin(devices, and(eq(devices.id, locks.deviceId), isNull(devices.signedOutAt)))
    .leftJoin(browserSessions, eq(browserSessions.id, locks.sessionId));
}

/** In a subquery, so that PostgreSQL keeps one plan for lists of any length. */
const isListed = sql`${cases.id} = any((select ${sql.placeholder("ids")}::uuid[])::uuid[])`;

const listed = {
  whole: prepared((db) => select(db, parsed).where(isListed)),
  toSend: prepared((db) => select(db, unread).where(isListed)),
  summary: prepared((db) => select(db, absent).where(isListed)),
};

export type CaseRow = RowOf<typeof listed.whole>;

/** In no particular order. The `data` of a case `toSend` can only be serialised. */
export function findCases(
  { db, caller }: Context,
  ids: string[],
  form: keyof typeof listed,
): Promise<CaseRow[]> {
  return listed[form](db, { ids: listOf(ids), userId: caller.user?.id ?? null });
}

function statementsBy(name: Column) {
  const inConfiguration = eq(cases.configuration, sql.placeholder("configuration"));
  const where = and(eq(name, sql.placeholder("id")), inConfiguration);
  return {
    find: prepared((db) => select(db, parsed).where(where)),
    lock: prepared((db) =>
      db.select({ id: cases.id }).from(cases).where(where).for("no key update"),
    ),
  };
}

const [byId, byCode] = [statementsBy(cases.id), statementsBy(cases.code)];

function statementsFor({ id }: CaseAddress): typeof byId {
  return uuidInput.safeParse(id).success ? byId : byCode;
}

/** Whatever the caller's rights in it. */
export async function findCase(
  { db, caller }: Context,
  address: CaseAddress,
): Promise<CaseRow | undefined> {
  const { id, configuration } = address;
  const userId = caller.user?.id ?? null;
  const [row] = await statementsFor(address).find(db, { id, configuration, userId });
  return row;
}

/** Writers of one case queue here, so each decides on what the one before it committed. */
export async function findCaseForWrite(
  tx: Context,
  address: CaseAddress,
): Promise<CaseRow | undefined> {
  // A statement of its own: one that had waited for the lock would join rows from before the wait.
  const locked = await statementsFor(address).lock(tx.db, address);
  return locked.length > 0 ? findCase(tx, address) : undefined;
}

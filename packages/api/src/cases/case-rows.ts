import {
  activeVersion,
  type CaseContent,
  type JsonObject,
  lockEndsAt,
  lockHolds,
  type Pointer,
} from "@fieldcase/core";
import {
  browserSessions,
  casePeople,
  cases,
  configurations,
  devices,
  heldEdits,
  locks,
  users,
} from "@fieldcase/db";
import { and, eq, getTableColumns, isNull, sql } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import { type Context, editorId } from "../callers/caller.ts";
import type { CaseView, CaseWithData, LockView } from "./schemas.ts";

const holders = alias(users, "holders");
const { data, retired, irrelevant, sortName: _, ...summaryColumns } = getTableColumns(cases);

/** Cases with what a view of them and the caller's rights in them depend on. */
export function selectCases({ db, caller }: Context, { withData }: { withData: boolean }) {
  const callerOnCase = caller.user ? eq(casePeople.userId, caller.user.id) : sql`false`;
  return db
    .select({
      ...summaryColumns,
      data: withData ? data : sql<JsonObject>`null`,
      retired: withData ? retired : sql<JsonObject | null>`null`,
      irrelevant: withData ? irrelevant : sql<Pointer[] | null>`null`,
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

export type CaseRow = Awaited<ReturnType<typeof selectCases>>[number];

export function contentOf(row: Pick<CaseRow, "edition" | "data" | "retired">): CaseContent {
  return { edition: row.edition, data: row.data, ...(row.retired && { retired: row.retired }) };
}

/** The lock that holds now. One that has lapsed is as good as none, swept or not. */
export function lockOf({ caller, clock }: Context, row: CaseRow): LockView | null {
  const editor = row.lockDevice ?? row.lockSession;
  if (!row.lock || !editor) return null;
  const lock = { expiresAt: row.lock.expiresAt, editorExpiresAt: editor.expiresAt };
  if (!lockHolds(lock, clock.now())) return null;
  return {
    holder: { id: row.lock.userId, name: row.holderName ?? "", device: editor.name },
    expiresAt: lockEndsAt(lock).toISOString(),
    mine: editor.id === editorId(caller),
  };
}

export function summarize(ctx: Context, row: CaseRow): CaseView {
  return {
    id: row.id,
    code: row.code,
    configuration: row.configuration,
    edition: row.edition,
    name: row.name,
    version: row.version,
    activeVersion: activeVersion(row),
    revision: row.revision,
    status: row.status,
    lock: lockOf(ctx, row),
    updatedAt: row.updatedAt.toISOString(),
    owner: { id: row.ownerId, name: row.ownerName },
    openHeldEdits: row.openHeldEdits,
    ...(row.irrelevant && { irrelevant: row.irrelevant }),
    ...(row.deletedAt && { deletedAt: row.deletedAt.toISOString() }),
  };
}

export function viewWithData(ctx: Context, row: CaseRow): CaseWithData {
  return { ...summarize(ctx, row), ...contentOf(row) };
}

/** What the public may know of an active version: its answers, and nothing about people. */
export function forThePublic<View extends CaseView>(view: View): View {
  return { ...view, lock: null, owner: undefined, openHeldEdits: undefined, retired: undefined };
}

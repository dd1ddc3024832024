import { hasRole, lockHolds, type Person } from "@fieldcase/core";
import {
  browserSessions,
  casePeople,
  cases,
  configurations,
  type Database,
  devices,
  locks,
} from "@fieldcase/db";
import { and, eq, gt, inArray, isNull, or, type SQL, sql } from "drizzle-orm";
import { theRow } from "../database/the-row.ts";
import { inWindow } from "../feed/window.ts";
import { casesWithArrivals } from "../images/missing-images.ts";
import { type CaseNames, maxNamedCases } from "./news.ts";

/** Where the cases stood at one look. A lock leaves no trace in its case, so locks are compared. */
export type Standing = { snapshot: string; locks: Map<string, string> };

export async function readStanding(db: Database, now: Date): Promise<Standing> {
  const [snapshots, rows] = await Promise.all([
    db.execute<{ snapshot: string }>(sql`select pg_current_snapshot()::text as snapshot`),
    db
      .select({ lock: locks, device: devices.expiresAt, session: browserSessions.expiresAt })
      .from(locks)
      .leftJoin(devices, and(eq(devices.id, locks.deviceId), isNull(devices.signedOutAt)))
      .leftJoin(browserSessions, eq(browserSessions.id, locks.sessionId))
      .where(gt(locks.expiresAt, now)),
  ]);
  const holding = rows.filter(({ lock, device, session }) => {
    const editorExpiresAt = device ?? session;
    return editorExpiresAt && lockHolds({ expiresAt: lock.expiresAt, editorExpiresAt }, now);
  });
  return {
    snapshot: theRow(snapshots).snapshot,
    locks: new Map(holding.map(({ lock }) => [lock.caseId, JSON.stringify(lock)])),
  };
}

/** The cases that changed between two looks, as far as each of these people may know of them. */
export async function readChangedCases(
  db: Database,
  people: Person[],
  before: Standing,
  after: Standing,
): Promise<(person: Person) => CaseNames[]> {
  const relocked = [...new Set([...before.locks.keys(), ...after.locks.keys()])].filter(
    (id) => before.locks.get(id) !== after.locks.get(id),
  );
  if (before.snapshot === after.snapshot && relocked.length === 0) return () => [];

  const window = { since: before.snapshot, until: after.snapshot };
  const untouched = [...relocked, ...(await casesWithArrivals(db, window))];
  const changed = or(inWindow(cases.changedIn, cases.id, window), inArray(cases.id, untouched));
  const all = await firstCases(db, changed);
  const members = people.filter((person) => !hasRole(person, "reviewer")).map(({ id }) => id);
  if (members.length === 0) return () => all;

  const open = db
    .select({ code: configurations.code })
    .from(configurations)
    .where(eq(configurations.visibility, "team"));
  const [team, own, lost] = await Promise.all([
    firstCases(db, and(changed, inArray(cases.configuration, open))),
    casesByMember(db, members, and(changed, isNull(casePeople.removedAt))),
    // By the transaction that ended the access, so that later changes to the case stay unknown.
    casesByMember(db, members, inWindow(casePeople.removedIn, casePeople.caseId, window)),
  ]);
  return (person) =>
    hasRole(person, "reviewer")
      ? all
      : [...team, ...(own.get(person.id) ?? []), ...(lost.get(person.id) ?? [])];
}

/** One more than an event names, which shows that there are many. */
function firstCases(db: Database, where: SQL | undefined): Promise<CaseNames[]> {
  return db
    .select({ id: cases.id, code: cases.code })
    .from(cases)
    .where(where)
    .orderBy(cases.changedIn)
    .limit(maxNamedCases + 1);
}

async function casesByMember(
  db: Database,
  members: string[],
  where: SQL | undefined,
): Promise<Map<string, CaseNames[]>> {
  const names = sql`array_agg(json_build_object('id', ${cases.id}, 'code', ${cases.code}))`;
  const rows = await db
    .select({
      userId: casePeople.userId,
      names: sql<CaseNames[]>`to_json((${names})[1:${maxNamedCases + 1}])`,
    })
    .from(casePeople)
    .innerJoin(cases, eq(cases.id, casePeople.caseId))
    .where(and(inArray(casePeople.userId, members), where))
    .groupBy(casePeople.userId);
  return new Map(rows.map((row) => [row.userId, row.names]));
}

import { hasRole, overseenRoles, type Person, type Role } from "@fieldcase/core";
import {
  apps,
  appTokens,
  auditEvents,
  browserSessions,
  configurations,
  type Database,
  devices,
  heldEdits,
  users,
} from "@fieldcase/db";
import { and, eq, gt, inArray, type SQL, sql } from "drizzle-orm";
import { theRow } from "../database/the-row.ts";
import { canStillRenew } from "../devices/can-still-renew.ts";
import type { UserView } from "../users/schemas.ts";
import type { Topic } from "./news.ts";

/** For each topic, a text that changes when something that one person may see of it does. */
export type Marks = Record<Topic, string>;

/** A sum, so that rows may be grouped in any way and still add up to the same mark. */
function hashOfRows(values: SQL): SQL<string> {
  return sql`coalesce(sum(hash_record_extended(row(${values}), 0)), 0)::text`;
}

/** The same few statements, however many people listen. */
export async function readMarks(
  db: Database,
  people: Person[],
  now: Date,
): Promise<(user: UserView) => Marks> {
  const ids = people.map(({ id }) => id);
  const [shared, signIns, held] = await Promise.all([
    readShared(db),
    readSignIns(db, ids, now),
    db
      .select({ authorId: heldEdits.authorId, mark: hashOfRows(sql`${heldEdits.id}`) })
      .from(heldEdits)
      .where(and(sql`${heldEdits.status} = 'open'`, inArray(heldEdits.authorId, ids)))
      .groupBy(heldEdits.authorId),
  ]);
  return (user) => ({
    account: JSON.stringify(user),
    audit: hasRole(user, "admin") ? shared.audit : "",
    configurations: shared.configurations,
    devices: signIns
      .filter(({ userId, role }) => userId === user.id || overseenRoles(user).includes(role))
      .reduce((sum, { mark }) => sum + BigInt(mark), 0n)
      .toString(),
    // An author who has lost access hears nothing of the case, but still of their edit.
    heldEdits: held.find(({ authorId }) => authorId === user.id)?.mark ?? "",
  });
}

async function readShared(db: Database): Promise<Pick<Marks, "audit" | "configurations">> {
  // The newest id alone would miss an event that commits after a later one.
  const recent = sql`select id from ${auditEvents} order by id desc limit 500`;
  return theRow(
    await db
      .select({
        configurations: hashOfRows(sql`${configurations.stamp}`),
        // Whatever changes a user or an app is in the log, but for a new app token.
        audit: sql<string>`concat(
          (select sum(id) from (${recent}) recent), (select max(created_at) from ${appTokens}))`,
      })
      .from(configurations),
  );
}

type SignIns = { userId: string | null; role: Role; mark: string };

/** Devices and browser sessions: summed by user for those who listen, and by role for the rest. */
async function readSignIns(db: Database, ids: string[], now: Date): Promise<SignIns[]> {
  const owner = {
    userId: sql<string | null>`case when ${inArray(users.id, ids)} then ${users.id} end`,
    role: users.role,
  };
  // `xmin` changes with every write to a row, and the rest as time alone changes its status.
  const state = sql`${devices.id}, ${devices}.xmin, ${gt(devices.expiresAt, now)}, ${canStillRenew(now)}`;
  const groups = await Promise.all([
    db
      .select({ ...owner, mark: hashOfRows(state) })
      .from(devices)
      .innerJoin(apps, eq(apps.id, devices.appId))
      .innerJoin(users, eq(users.id, devices.userId))
      .groupBy(sql`1, 2`),
    db
      .select({ ...owner, mark: hashOfRows(sql`${browserSessions.id}`) })
      .from(browserSessions)
      .innerJoin(users, eq(users.id, browserSessions.userId))
      .where(gt(browserSessions.expiresAt, now))
      .groupBy(sql`1, 2`),
  ]);
  return groups.flat();
}

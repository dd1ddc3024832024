import { browserSessions, type Database, devices, locks, users } from "@fieldcase/db";
import { and, eq, isNull } from "drizzle-orm";
import { isListed, listOf, prepared, type RowOf } from "../database/prepared.ts";

const byCases = prepared((db) =>
  db
    .select({
      caseId: locks.caseId,
      expiresAt: locks.expiresAt,
      holder: { id: users.id, name: users.name },
      device: { id: devices.id, name: devices.name, expiresAt: devices.expiresAt },
      session: {
        id: browserSessions.id,
        name: browserSessions.name,
        expiresAt: browserSessions.expiresAt,
      },
    })
    .from(locks)
    .innerJoin(users, eq(users.id, locks.userId))
    .leftJoin(devices, and(eq(devices.id, locks.deviceId), isNull(devices.signedOutAt)))
    .leftJoin(browserSessions, eq(browserSessions.id, locks.sessionId))
    .where(isListed(locks.caseId)),
);

/** As it is stored. `lockOf` says whether it still holds. */
export type LockRow = RowOf<typeof byCases>;

export async function findLocks(db: Database, caseIds: string[]): Promise<Map<string, LockRow>> {
  const rows = await byCases(db, { ids: listOf(caseIds) });
  return new Map(rows.map((row) => [row.caseId, row]));
}

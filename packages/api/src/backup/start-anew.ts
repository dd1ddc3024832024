import {
  accountLinks,
  appTokens,
  browserSessions,
  cases,
  configurations,
  devices,
  dpopNonces,
  feedEpoch,
  grantCodes,
  images,
  indexProgress,
  listTables,
  locks,
  uploads,
  userTokens,
} from "@fieldcase/db";
import { inArray, isNull, max, sql } from "drizzle-orm";
import { theRow } from "../database/the-row.ts";
import { notArrived } from "../images/sweep-images.ts";
import { numberingAfterRestore } from "../revisions/numbering.ts";
import type { Services } from "../services.ts";

// What was true of the server that made a backup, and is not of the one that restores it.

export async function startNewEpoch({ db, clock }: Services, madeAt: Date): Promise<void> {
  const before = theRow(await db.select().from(feedEpoch));
  const { highest } = theRow(await db.select({ highest: max(cases.revision) }).from(cases));
  const numbering = numberingAfterRestore(before, highest ?? 0, madeAt, clock.now());
  await db.update(feedEpoch).set({ id: crypto.randomUUID(), ...numbering });
  await db.update(configurations).set({ stamp: sql`gen_random_uuid()` });

  // Another cluster's transaction ids mean nothing here, and one from the future would hide its row.
  for (const { name, columns } of await listTables(db, "xid8")) {
    for (const column of columns.map(sql.identifier)) {
      await db.execute(sql`update ${sql.identifier(name)}
        set ${column} = pg_current_xact_id() where ${column} is not null`);
    }
  }
  await db.delete(indexProgress);
}

/** A backup has no unfinished uploads' bytes, and not the proofs that were spent after it. */
export async function endWorkUnderWay({ db }: Services): Promise<void> {
  for (const table of [uploads, locks, dpopNonces]) await db.delete(table);
}

/** Cases then list them as missing, and a phone that still has one can send it. */
export async function withdrawImages({ db }: Services, ids: string[]): Promise<void> {
  for (let from = 0; from < ids.length; from += 1000) {
    const some = ids.slice(from, from + 1000);
    await db.update(images).set(notArrived).where(inArray(images.id, some));
  }
}

/** Any of these may have been revoked or used up since the backup. */
export async function signEverybodyOut({ db, clock }: Services): Promise<void> {
  for (const table of [userTokens, appTokens, grantCodes, browserSessions, accountLinks]) {
    await db.delete(table);
  }
  await db
    .update(devices)
    .set({ signedOutAt: clock.now(), signOutReason: "signed_out" })
    .where(isNull(devices.signedOutAt));
}

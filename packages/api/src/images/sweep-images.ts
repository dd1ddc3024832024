import { addSeconds } from "@fieldcase/core";
import { caseImages, cases, heldEdits, images, revisions } from "@fieldcase/db";
import { and, eq, inArray, isNull, lte, type SQL, sql } from "drizzle-orm";
import { theRow } from "../database/the-row.ts";
import { transact } from "../database/transact.ts";
import type { Services } from "../services.ts";
import type { Sweeper } from "../sweep/sweeper.ts";

const keptUnnamed = 30 * 86_400;

/** Searching all history is dear, so images gather until the oldest is this long overdue. */
const gathering = 12 * 3600;

export const notArrived = {
  uploadedAt: null,
  sha256: null,
  contentType: null,
  size: null,
  width: null,
  height: null,
};

const isUnnamed = and(
  isNull(images.mentionedAt),
  sql`not exists (select from ${caseImages} where ${caseImages.imageId} = ${images.id})`,
);

/**
 * An image first stops counting as arrived, and only after that commit loses its files. So whatever
 * fails in between, no image is said to be there without its bytes.
 */
export const unnamedImages: Sweeper = {
  name: "unnamed images",
  async sweep(services, { cutoff, limit }) {
    await withdrawOverdue(services, addSeconds(cutoff, -keptUnnamed), limit);
    const isWithdrawn = and(isNull(images.uploadedAt), isUnnamed);
    const found = await services.db.select().from(images).where(isWithdrawn).limit(limit);
    let removed = 0;
    for (const { id } of found) {
      await transact(services, async (tx) => {
        if ((await lockWhere(tx, [id], isWithdrawn)).length === 0) return;
        // Under the lock, or this could remove the files of a new upload under the same id.
        await tx.imageStore.remove(id);
        await tx.db.delete(images).where(eq(images.id, id));
        removed++;
      });
    }
    return removed;
  },
};

export const abandonedScratch: Sweeper = {
  name: "scratch folders",
  sweep: ({ imageStore }, { limit }) => imageStore.removeAbandonedScratch(limit),
};

async function withdrawOverdue(services: Services, due: Date, limit: number): Promise<void> {
  const isOverdue = and(lte(images.uploadedAt, due), isUnnamed);
  const overdue = await services.db
    .select({ id: images.id, uploadedAt: images.uploadedAt })
    .from(images)
    .where(isOverdue)
    .orderBy(images.uploadedAt)
    .limit(limit);
  const oldest = overdue[0]?.uploadedAt;
  if (!oldest || oldest > addSeconds(due, -gathering)) return;

  const ids = overdue.map(({ id }) => id);
  const oldestRunning = sql`select pg_snapshot_xmin(pg_current_snapshot())::text as since`;
  const { since } = theRow([...(await services.db.execute<{ since: string }>(oldestRunning))]);
  const mentioned = await findMentioned(services, ids, sql`true`);

  await transact(services, async (tx) => {
    const locked = await lockWhere(tx, ids, isOverdue);
    // The long search held no lock, so what was edited meanwhile is searched again.
    mentioned.push(...(await findMentioned(tx, ids, sql`${cases.changedIn} >= ${since}::xid8`)));
    const among = (isMentioned: boolean) =>
      inArray(
        images.id,
        locked.filter((id) => mentioned.includes(id) === isMentioned),
      );
    await tx.db.update(images).set({ mentionedAt: tx.clock.now() }).where(among(true));
    await tx.db.update(images).set(notArrived).where(among(false));
  });
}

/** Skips the rows that an edit or an upload holds. */
async function lockWhere({ db }: Services, ids: string[], condition?: SQL): Promise<string[]> {
  const select = (among: string[]) =>
    db
      .select({ id: images.id })
      .from(images)
      .where(and(inArray(images.id, among), condition));
  const locked = await select(ids).for("update", { skipLocked: true });
  // Asked again, as that statement's snapshot misses a link committed just before it got the lock.
  return (await select(locked.map(({ id }) => id))).map(({ id }) => id);
}

/**
 * The ids that stand anywhere in a revision or held edit of these cases. That finds what has no
 * link: an id in a configuration without fields, in a text, or put there by a stranger.
 */
async function findMentioned({ db }: Services, ids: string[], among: SQL): Promise<string[]> {
  const found = await db.execute<{ id: string }>(sql`
    select distinct hit[1] as id
    from (
      select concat(${cases.data}, ${cases.retired}) from ${cases} where ${among}
      union all
      select concat(${revisions.undo}, ${revisions.snapshot})
      from ${revisions} join ${cases} on ${cases.id} = ${revisions.caseId} where ${among}
      union all
      select ${heldEdits.data}::text
      from ${heldEdits} join ${cases} on ${cases.id} = ${heldEdits.caseId} where ${among}
    ) as answers (written),
    regexp_matches(lower(written), '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}', 'g') as hit
    where hit[1] in ${ids}`);
  return found.map(({ id }) => id);
}

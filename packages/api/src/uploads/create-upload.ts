import { limits } from "@fieldcase/core";
import { images, uploads } from "@fieldcase/db";
import { and, eq, gt, sql } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { theRow } from "../database/the-row.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { imageIdTaken } from "../images/add-image.ts";
import { imageTooLarge } from "../images/receive-file.ts";
import { newExpiry, type Upload, uploadLife } from "./upload-rows.ts";

export type NewUpload = { length: number; imageId: string | undefined; metadata: string | null };

const maxUnfinished = 100;

/** Seconds without new bytes, after which an upload gives way to a new one if there is no room. */
const givesWayAfter = 3600;

/** Refuses now what would be refused at the end. The id is not taken until then. */
export async function createUpload(ctx: UserContext, wanted: NewUpload): Promise<Upload> {
  const { length, metadata } = wanted;
  if (length > limits.imageBytes) throw imageTooLarge();
  if (length === 0) throw new Problem("invalid_image", "This file is empty. Send a picture.");
  const id = crypto.randomUUID();
  const imageId = wanted.imageId ?? id;
  const userId = ctx.user.id;
  const [image] = await ctx.db.select().from(images).where(eq(images.id, imageId));
  if (image && (image.ownerId !== userId || (image.size ?? length) !== length))
    throw imageIdTaken();

  return transact(ctx, async (tx) => {
    await makeRoom(tx);
    const row = { id, userId, imageId, metadata, length, offset: 0, expiresAt: newExpiry(tx) };
    return theRow(
      await tx.db
        .insert(uploads)
        .values({ ...row, status: "unfinished" })
        .returning(),
    );
  });
}

/** Without giving way, uploads that an app has forgotten would lock its user out for a week. */
async function makeRoom({ db, user, clock }: UserContext): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtextextended(${`uploads ${user.id}`}, 0))`);
  const now = clock.now();
  const unfinished = await db
    .select({ id: uploads.id, expiresAt: uploads.expiresAt })
    .from(uploads)
    .where(
      and(
        eq(uploads.userId, user.id),
        eq(uploads.status, "unfinished"),
        gt(uploads.expiresAt, now),
      ),
    )
    .orderBy(uploads.expiresAt);
  const [stalest] = unfinished;
  if (!stalest || unfinished.length < maxUnfinished) return;

  const idle = uploadLife - (stalest.expiresAt.getTime() - now.getTime()) / 1000;
  if (idle < givesWayAfter) {
    throw new Problem(
      "rate_limited",
      `You have ${maxUnfinished} unfinished uploads. Finish or delete one first.`,
      { retryAfter: Math.ceil(givesWayAfter - idle) },
    );
  }
  await db.delete(uploads).where(eq(uploads.id, stalest.id));
}

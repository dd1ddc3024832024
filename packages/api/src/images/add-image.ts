import { randomUUID } from "node:crypto";
import { images } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { theRow } from "../database/the-row.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { applyOnce, idempotencyKey } from "../idempotency/apply-once.ts";
import { decodeImage, type Picture } from "./decode-image.ts";
import type { ReceivedFile } from "./receive-file.ts";
import type { ImageView } from "./schemas.ts";

/** Makes a received file an image, under the id that the device chose or a new one. */
export async function addImage(
  ctx: UserContext,
  file: ReceivedFile,
  chosenId?: string,
): Promise<ImageView> {
  const key = idempotencyKey(ctx);
  // Before the transaction, so that no connection is held while pictures wait for their turn.
  const picture = await decodeImage(file.path);
  const store = (tx: UserContext) => storeImage(tx, chosenId ?? randomUUID(), file, picture);
  if (!key) return transact(ctx, store);
  const input = { id: chosenId ?? null, sha256: file.sha256 };
  return applyOnce(ctx, key, { procedure: "images.add", input }, store);
}

async function storeImage(
  { db, user, clock, imageStore }: UserContext,
  id: string,
  { path, size, sha256 }: ReceivedFile,
  { contentType, width, height, previews }: Picture,
): Promise<ImageView> {
  const now = clock.now();
  const isThis = eq(images.id, id);
  await db.insert(images).values({ id, ownerId: user.id, createdAt: now }).onConflictDoNothing();
  // Uploads under one id take turns here. Edits that name the id need not wait.
  const image = theRow(await db.select().from(images).where(isThis).for("no key update"));
  if (image.ownerId !== user.id || (image.sha256 !== null && image.sha256 !== sha256)) {
    throw new Problem(
      "image_id_taken",
      "This id belongs to another picture or another user. Upload the picture under a new UUID.",
    );
  }
  if (!image.uploadedAt) {
    // The bytes first: a device may delete its copy as soon as the row is committed.
    await imageStore.put(id, path, previews);
    await db
      .update(images)
      .set({ uploadedAt: now, sha256, contentType, size, width, height })
      .where(isThis);
  }
  return { id, sha256, width, height, url: `/api/v1/images/${id}` };
}

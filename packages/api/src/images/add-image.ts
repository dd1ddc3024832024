import { randomUUID } from "node:crypto";
import { currentTransactionId, images } from "@fieldcase/db";
import { eq, sql } from "drizzle-orm";
import pLimit from "p-limit";
import type { UserContext } from "../callers/caller.ts";
import { requireStillSignedIn } from "../callers/still-signed-in.ts";
import { theRow } from "../database/the-row.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { applyOnce, idempotencyKey } from "../idempotency/apply-once.ts";
import { decodeImage, type Picture } from "./decode-image.ts";
import type { ReceivedFile } from "./receive-file.ts";
import type { ImageView } from "./schemas.ts";

// Storing holds a connection, and a store that hangs must leave most of the pool to the cases.
const inTurn = pLimit(4);

/** Makes a received file an image, under the id that the device chose or a new one. */
export async function addImage(
  ctx: UserContext,
  file: ReceivedFile,
  chosenId?: string,
): Promise<ImageView> {
  const key = idempotencyKey(ctx);
  // Before the transaction, so that no connection is held while pictures wait for their turn.
  const picture = await decodeImage(file.path);
  const store = async (tx: UserContext) => {
    await requireStillSignedIn(tx);
    return storeImage(tx, chosenId ?? randomUUID(), file, picture);
  };
  if (!key) return inTurn(() => transact(ctx, store));
  const input = { id: chosenId ?? null, sha256: file.sha256 };
  return inTurn(() => applyOnce(ctx, key, { procedure: "images.add", input }, store));
}

export function imageIdTaken(): Problem {
  return new Problem(
    "image_id_taken",
    "This id belongs to another picture or another user. Upload the picture under a new UUID.",
  );
}

async function storeImage(
  { db, user, clock, imageStore }: UserContext,
  id: string,
  { path, size, sha256 }: ReceivedFile,
  { contentType, width, height, previews }: Picture,
): Promise<ImageView> {
  const now = clock.now();
  // The idle update locks the row: uploads under one id take turns, and the sweep keeps off. Edits
  // that name the id need not wait.
  const image = theRow(
    await db
      .insert(images)
      .values({ id, ownerId: user.id, createdAt: now })
      .onConflictDoUpdate({ target: images.id, set: { createdAt: sql`${images.createdAt}` } })
      .returning(),
  );
  if (image.ownerId !== user.id || (image.sha256 ?? sha256) !== sha256) throw imageIdTaken();
  // The bytes first: a device may delete its copy as soon as the row is committed.
  if (!image.uploadedAt) await imageStore.put(id, path, previews);
  // For a repeat too, whose sender counts on the image for as long as on a new one.
  await db
    .update(images)
    .set({
      uploadedAt: now,
      uploadedIn: currentTransactionId,
      sha256,
      contentType,
      size,
      width,
      height,
    })
    .where(eq(images.id, id));
  return { id, sha256, width, height, url: `/api/v1/images/${id}` };
}

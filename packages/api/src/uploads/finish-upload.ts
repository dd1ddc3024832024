import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { type UploadRefusal, uploadParts, uploadRefusals, uploads } from "@fieldcase/db";
import { and, eq, gte } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { addImage } from "../images/add-image.ts";
import { spool } from "../images/receive-file.ts";
import { MissingFile, storeUnavailable } from "../storage/file-store.ts";
import { discardParts } from "./part-files.ts";
import { loadUpload, newExpiry, offsetMismatch, type Upload } from "./upload-rows.ts";

/** The store lacks the bytes from this offset on. */
class Gap extends Error {
  readonly offset: number;

  constructor(offset: number) {
    super(`An upload has a gap at byte ${offset}`);
    this.offset = offset;
  }
}

/** Safe to repeat, also at the same instant, because `addImage` is. */
export async function finishUpload(
  ctx: UserContext,
  upload: Upload,
  lastByte: Buffer,
): Promise<Upload> {
  try {
    await using scratch = await ctx.imageStore.scratch();
    const file = await spool(Readable.from(joined(ctx, upload, lastByte)), scratch);
    await addImage(ctx, file, upload.imageId);
    await cutBack(ctx, upload, 0, { status: "finished", offset: upload.length });
  } catch (error) {
    const refusal = refusalIn(error);
    // Kept, so that a client that retries or missed the answer need not send everything again.
    if (refusal) await cutBack(ctx, upload, 0, { status: "refused", refusal });
    else if (error instanceof Gap)
      await cutBack(ctx, upload, error.offset, { offset: error.offset });
    else throw error;
  }
  // Read afresh: a gap also opens when another request has just finished the upload.
  const ended = await loadUpload(ctx, upload.id);
  if (ended.refusal) throw new Problem(ended.refusal.code, ended.refusal.detail);
  if (ended.status === "finished") return ended;
  throw offsetMismatch(`The server lacks the bytes from ${ended.offset} on.`);
}

async function* joined(ctx: UserContext, upload: Upload, lastByte: Buffer): AsyncGenerator<Buffer> {
  const parts = await ctx.db
    .select()
    .from(uploadParts)
    .where(eq(uploadParts.uploadId, upload.id))
    .orderBy(uploadParts.offset);
  let offset = 0;
  for (const { key, size } of parts) {
    const bytes = await readPart(ctx, key);
    if (bytes?.length !== size) throw new Gap(offset);
    yield bytes;
    offset += size;
  }
  if (offset !== upload.length - 1) throw new Gap(offset);
  yield lastByte;
}

async function readPart({ imageStore }: UserContext, key: string): Promise<Buffer | undefined> {
  try {
    return await buffer((await imageStore.files.read(key)).bytes);
  } catch (error) {
    if (error instanceof MissingFile) return undefined;
    throw error instanceof Problem ? error : storeUnavailable(error);
  }
}

function refusalIn(error: unknown): UploadRefusal | undefined {
  if (!(error instanceof Problem)) return undefined;
  const code = uploadRefusals.find((one) => one === error.code);
  return code && { code, detail: error.detail };
}

/** Drops the parts from `offset` on and makes the change, unless the upload has moved meanwhile. */
async function cutBack(
  ctx: UserContext,
  upload: Upload,
  offset: number,
  change: Partial<Upload>,
): Promise<void> {
  const { id } = upload;
  const dropped = await transact(ctx, async ({ db }) => {
    const { count } = await db
      .update(uploads)
      .set({ ...change, writer: null, expiresAt: newExpiry(ctx) })
      .where(
        and(
          eq(uploads.id, id),
          eq(uploads.status, "unfinished"),
          eq(uploads.offset, upload.offset),
        ),
      );
    if (count === 0) return [];
    const isDropped = and(eq(uploadParts.uploadId, id), gte(uploadParts.offset, offset));
    return db.delete(uploadParts).where(isDropped).returning();
  });
  await discardParts(ctx, dropped);
}

import { limits } from "@fieldcase/core";
import { uploadParts, uploads } from "@fieldcase/db";
import { and, eq } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { transact } from "../database/transact.ts";
import { Problem } from "../errors/problem.ts";
import { bodyStream } from "../rest/body.ts";
import { finishUpload } from "./finish-upload.ts";
import { inParts } from "./in-parts.ts";
import { discardParts, newPartKey } from "./part-files.ts";
import { loadUpload, newExpiry, offsetMismatch, type Upload } from "./upload-rows.ts";

const maxParts = 10_000;

const isUnfinished = eq(uploads.status, "unfinished");

/**
 * Adds a request's body at `offset`. The last byte is never kept as a part: it counts only once the
 * image is stored. After a crash before that, the client is one byte short and sends it again.
 */
export async function continueUpload(
  ctx: UserContext,
  found: Upload,
  offset: number,
  request: Request,
): Promise<Upload> {
  if (found.refusal) throw new Problem(found.refusal.code, found.refusal.detail);
  if (found.offset !== offset) throw offsetMismatch(`The upload is at byte ${found.offset}.`);
  const { headers } = request;
  const declared = headers.has("content-encoding") ? 0 : Number(headers.get("content-length"));
  if (offset + declared > found.length) throw pastTheEnd(found);
  if (found.status === "finished") return found;
  if ((await ctx.db.$count(uploadParts, eq(uploadParts.uploadId, found.id))) >= maxParts) {
    const detail = `An upload may come in ${maxParts} pieces. Start a new one, with larger pieces.`;
    throw new Problem("too_large", detail);
  }

  const writer = crypto.randomUUID();
  let upload = await takeOver(ctx, found, writer);
  let received = offset;
  let lastByte: Buffer | undefined;
  for await (const bytes of inParts(bodyStream(request, limits.imageBytes))) {
    received += bytes.length;
    if (received > upload.length) throw pastTheEnd(upload);
    if (received === upload.length) lastByte = bytes.subarray(-1);
    const part = lastByte ? bytes.subarray(0, -1) : bytes;
    if (part.length > 0) upload = await addPart(ctx, upload, writer, part);
  }
  return lastByte ? finishUpload(ctx, upload, lastByte) : upload;
}

/** The newest request wins and waits for none: an earlier one may hang on a dead connection. */
async function takeOver(ctx: UserContext, found: Upload, writer: string): Promise<Upload> {
  const [upload] = await ctx.db
    .update(uploads)
    .set({ writer })
    .where(and(eq(uploads.id, found.id), eq(uploads.offset, found.offset), isUnfinished))
    .returning();
  return upload ?? overtaken(ctx, found);
}

/** The bytes first, so that the offset never counts what the store lacks. */
async function addPart(
  ctx: UserContext,
  upload: Upload,
  writer: string,
  bytes: Buffer,
): Promise<Upload> {
  const { id, offset } = upload;
  const part = { uploadId: id, offset, size: bytes.length, key: newPartKey(id) };
  await ctx.imageStore.files.write(part.key, bytes);
  const advanced = await transact(ctx, async ({ db }) => {
    const [row] = await db
      .update(uploads)
      .set({ offset: offset + part.size, expiresAt: newExpiry(ctx) })
      .where(and(eq(uploads.id, id), eq(uploads.writer, writer), isUnfinished))
      .returning();
    if (row) await db.insert(uploadParts).values(part);
    return row;
  });
  if (advanced) return advanced;
  await discardParts(ctx, [part]);
  return overtaken(ctx, upload);
}

async function overtaken(ctx: UserContext, { id }: Upload): Promise<never> {
  const { offset } = await loadUpload(ctx, id);
  throw offsetMismatch(`Another request took this upload over, and it is at byte ${offset}.`);
}

function pastTheEnd({ length }: Upload): Problem {
  return new Problem("too_large", `The body goes past the upload's length of ${length} bytes.`);
}

import { uploadParts, uploads } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { discardParts } from "./part-files.ts";
import { isOwnUpload, uploadNotFound } from "./upload-rows.ts";

/** The image of a finished upload stays. */
export async function deleteUpload(ctx: UserContext, id: string): Promise<void> {
  const parts = await ctx.db.select().from(uploadParts).where(eq(uploadParts.uploadId, id));
  const { count } = await ctx.db.delete(uploads).where(isOwnUpload(ctx, id));
  if (count === 0) throw uploadNotFound();
  await discardParts(ctx, parts);
}

import type { ExportedCase, ExportForm } from "@fieldcase/core";
import { caseImages, images } from "@fieldcase/db";
import { and, eq, inArray, isNotNull } from "drizzle-orm";
import type { Context } from "../callers/caller.ts";
import { requireStillSignedIn } from "../callers/still-signed-in.ts";
import type { ExportFile } from "./zip.ts";

/** Gives the photos that these cases name and may show, and notes each one's file in its case. */
export async function* photoFiles(
  ctx: Context,
  form: ExportForm,
  batch: ExportedCase[],
): AsyncGenerator<ExportFile> {
  const shown = await ctx.db
    .select({ caseId: caseImages.caseId, id: images.id, type: images.contentType })
    .from(caseImages)
    .innerJoin(images, eq(images.id, caseImages.imageId))
    .where(
      and(
        inArray(
          caseImages.caseId,
          batch.map(({ id }) => id),
        ),
        isNotNull(images.sha256),
      ),
    );
  const types = new Map(shown.map(({ caseId, id, type }) => [`${caseId} ${id}`, type]));

  for (const exported of batch) {
    exported.photos = {};
    for (const id of form.imagesOf(exported)) {
      exported.photos[id] = null;
      const type = types.get(`${exported.id} ${id}`);
      const original = type && (await readOriginal(ctx, id));
      if (!original) continue;
      const name = `photos/${exported.code}/${id}.${type.replace("image/", "").replace("jpeg", "jpg")}`;
      exported.photos[id] = name;
      try {
        yield { ...original, name, isPacked: true };
      } finally {
        original.bytes.destroy();
      }
    }
  }
}

/** A file that the store has lost is one missing photo. A store that does not answer is a failure. */
async function readOriginal(ctx: Context, id: string) {
  await requireStillSignedIn(ctx);
  try {
    return await ctx.imageStore.read(id, "original");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    ctx.log.warn({ image: id }, "The image store lacks an image that had arrived");
    return undefined;
  }
}

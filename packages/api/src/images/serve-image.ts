import { Readable } from "node:stream";
import { images } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import { type Context, requireUser } from "../callers/caller.ts";
import { Problem } from "../errors/problem.ts";
import { uuidInput } from "../trpc/inputs.ts";
import { previewType } from "./decode-image.ts";
import { isPublic, isShownTo } from "./image-access.ts";
import type { Rendition } from "./image-store.ts";

type ArrivedImage = { id: string; sha256: string; contentType: string };

export async function serveImage(
  ctx: Context,
  request: Request,
  id: string | undefined,
  rendition: Rendition,
): Promise<Response> {
  const image = await findReadable(ctx, id, rendition);
  if (!image) {
    // An app alone is told to sign in whether or not the image exists.
    requireUser(ctx.caller);
    throw new Problem(
      "not_found",
      "No image that you may read has this id. If a case names it, it may not have arrived yet.",
    );
  }

  const etag = `"${image.sha256}-${rendition}"`;
  const headers = new Headers({
    ETag: etag,
    // The bytes never change, but access does: a cache has to ask before each use.
    "Cache-Control": "private, no-cache",
    "X-Content-Type-Options": "nosniff",
  });
  if (request.headers.get("if-none-match")?.includes(etag)) {
    return new Response(null, { status: 304, headers });
  }

  const { size, bytes } = await ctx.imageStore.read(image.id, rendition);
  headers.set("Content-Type", rendition === "original" ? image.contentType : previewType);
  headers.set("Content-Length", String(size));
  if (request.method !== "HEAD")
    return new Response(Readable.toWeb(bytes) as ReadableStream, { headers });
  // Nobody would read the body, and so nobody would close the file.
  bytes.destroy();
  return new Response(null, { headers });
}

async function findReadable(
  ctx: Context,
  givenId: string | undefined,
  rendition: Rendition,
): Promise<ArrivedImage | undefined> {
  const id = uuidInput.safeParse(givenId).data;
  if (!id) return undefined;
  const [image] = await ctx.db.select().from(images).where(eq(images.id, id));
  if (!image?.sha256 || !image.contentType) return undefined;

  const { user } = ctx.caller;
  const readable =
    (user && (image.ownerId === user.id || (await isShownTo(ctx, user, id)))) ||
    // An original may say where it was taken, so it is never public.
    (rendition !== "original" && (await isPublic(ctx, id)));
  return readable ? { id, sha256: image.sha256, contentType: image.contentType } : undefined;
}

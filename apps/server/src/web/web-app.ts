import { fileURLToPath } from "node:url";
import type { MapTiles } from "@fieldcase/api";
import { type Context, Hono } from "hono";
import { type Asset, loadAssets } from "./assets.ts";
import { foldersOf, resolveFile } from "./resolve.ts";

export const dashboardFolder = fileURLToPath(new URL("../../../dashboard/out", import.meta.url));

/** Serves a Next.js static export. */
export async function webApp(folder: string, tiles?: MapTiles): Promise<Hono> {
  const assets = await loadAssets(folder, tiles && new URL(tiles.url).origin);
  const folders = foldersOf(assets.keys());
  return new Hono().get("*", (c) => {
    const segments = new URL(c.req.url).pathname.split("/").filter(Boolean).map(decodeSegment);
    const wantsPage = c.req.header("Accept")?.includes("text/html") ?? false;
    const path = resolveFile(assets, folders, segments, wantsPage);
    const asset = assets.get(path ?? "404.html");
    if (!asset) return c.text("The pages are not built. Run `npm run build`.", 404);
    return send(c, asset, path ? 200 : 404);
  });
}

async function send(c: Context, asset: Asset, status: 200 | 404): Promise<Response> {
  const { body, headers, gzipped } = asset;
  if (status === 200 && c.req.header("If-None-Match")?.includes(headers.ETag)) {
    return c.body(null, 304, headers);
  }
  if (
    gzipped &&
    /\bgzip\b(?!\s*;\s*q=0(?!\.0*[1-9]))/.test(c.req.header("Accept-Encoding") ?? "")
  ) {
    return c.body(await gzipped(), status, { ...headers, "Content-Encoding": "gzip" });
  }
  return c.body(body, status, headers);
}

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

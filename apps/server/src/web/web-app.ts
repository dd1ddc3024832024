import { fileURLToPath } from "node:url";
import type { MapTiles } from "@fieldcase/api";
import { Hono } from "hono";
import { loadAssets } from "./assets.ts";
import { foldersOf, resolveFile } from "./resolve.ts";
import { send } from "./send.ts";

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

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

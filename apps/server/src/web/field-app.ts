import { fileURLToPath } from "node:url";
import { fieldApp } from "@fieldcase/core";
import { Hono } from "hono";
import { loadAssets } from "./assets.ts";
import { send } from "./send.ts";

export const fieldFolder = fileURLToPath(new URL("../../../field/dist", import.meta.url));

/** Serves the field app: its files, and its one page at every other address under `/field`. */
export async function fieldPages(folder: string): Promise<Hono> {
  const assets = await loadAssets(folder);
  return new Hono().get(`${fieldApp.path}/*`, (c) => {
    const path = c.req.path.slice(fieldApp.path.length + 1);
    // A page in place of another version's script would be taken for that script.
    if (path.startsWith("assets/") && !assets.has(path)) return c.text("No such file.", 404);
    const asset = assets.get(path) ?? assets.get("index.html");
    if (!asset) return c.text("The field app is not built. Run `npm run build`.", 404);
    // By default the worker would control `/field/…`, but not `/field` itself.
    if (path === "service-worker.js") c.header("Service-Worker-Allowed", fieldApp.path);
    return send(c, asset, 200);
  });
}

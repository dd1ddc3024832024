import type { Context } from "hono";
import type { Asset } from "./assets.ts";

export async function send(c: Context, asset: Asset, status: 200 | 404): Promise<Response> {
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

import { hash } from "node:crypto";
import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { getMimeType } from "hono/utils/mime";
import { contentSecurityPolicy } from "./content-security-policy.ts";

type Bytes = Uint8Array<ArrayBuffer>;

export interface Asset {
  body: Bytes;
  headers: Record<string, string> & { ETag: string };
  /** Absent for formats that are compressed already. */
  gzipped?: () => Promise<Bytes>;
}

/** Reads a whole export into memory, so that a rebuild cannot change it under a running server. */
export async function loadAssets(folder: string, tileOrigin?: string): Promise<Map<string, Asset>> {
  const assets = new Map<string, Asset>();
  if (!existsSync(folder)) return assets;
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const file = join(entry.parentPath, entry.name);
    const path = relative(folder, file).replaceAll(sep, "/");
    assets.set(path, toAsset(path, await readFile(file), tileOrigin));
  }
  return assets;
}

function toAsset(path: string, body: Buffer<ArrayBuffer>, tileOrigin?: string): Asset {
  const type = getMimeType(path) ?? "application/octet-stream";
  const hashedName = /^(_next\/static|assets)\//.test(path);
  const policy = contentSecurityPolicy(path.endsWith(".html") ? `${body}` : "", tileOrigin);
  let gzipped: Promise<Bytes> | undefined;
  return {
    body,
    headers: {
      "Content-Type": type,
      "Cache-Control": hashedName ? "public, max-age=31536000, immutable" : "no-cache",
      ETag: `W/"${hash("sha1", body, "base64url")}"`,
      Vary: "Accept-Encoding",
      "Content-Security-Policy": policy,
      "X-Frame-Options": "DENY",
    },
    gzipped: /^text\/|javascript|json|xml/.test(type)
      ? () => (gzipped ??= promisify(gzip)(body))
      : undefined,
  };
}

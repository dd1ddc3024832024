import { apps } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import type { Services } from "../services.ts";

const readableHeaders = [
  "User-Token, User-Token-Expires, DPoP-Nonce, WWW-Authenticate, Retry-After, ETag, Location",
  "Export-Cases, Content-Disposition, X-Request-Id",
  "Tus-Resumable, Tus-Version, Tus-Extension, Tus-Max-Size",
  "Upload-Offset, Upload-Length, Upload-Expires, Upload-Metadata, Image-Id",
].join(", ");

/**
 * The headers that let a page of `origin` read an answer, if the calling app lists it. A preflight
 * and a refused app token name no app, so there it is enough that any does. Cookies are never
 * allowed.
 */
export async function corsHeaders(
  { db }: Services,
  origin: string,
  appId: string | undefined,
): Promise<Record<string, string>> {
  const listing = await db
    .select({ id: apps.id })
    .from(apps)
    .where(sql`${apps.origins}::jsonb ? ${origin}`);
  if (!listing.some(({ id }) => id === (appId ?? id))) return {};
  return {
    "Access-Control-Allow-Origin": origin,
    "Access-Control-Expose-Headers": readableHeaders,
  };
}

export function isPreflight({ method, headers }: Request): boolean {
  return method === "OPTIONS" && headers.has("access-control-request-method");
}

/** Without `Access-Control-Allow-Origin` beside them, these allow nothing. */
export function preflightResponse({ headers }: Request): Response {
  return new Response(null, {
    status: 204,
    headers: {
      "Access-Control-Allow-Methods": "GET, HEAD, POST, PUT, PATCH, DELETE",
      "Access-Control-Allow-Headers": headers.get("access-control-request-headers") ?? "",
      "Access-Control-Max-Age": "600",
    },
  });
}

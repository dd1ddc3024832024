import { hash } from "node:crypto";

/** Allows the page's own inline scripts, by their hashes, and from elsewhere only map tiles. */
export function contentSecurityPolicy(html: string, tileOrigin?: string): string {
  const hashes = [...html.matchAll(/<script\b[^>]*>(.*?)<\/script>/gs)].flatMap(([, script]) =>
    script ? [`'sha256-${hash("sha256", script, "base64")}'`] : [],
  );
  return [
    "default-src 'self'",
    ["script-src 'self'", ...new Set(hashes)].join(" "),
    "style-src 'self' 'unsafe-inline'",
    ["img-src 'self' data: blob:", tileOrigin].filter(Boolean).join(" "),
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

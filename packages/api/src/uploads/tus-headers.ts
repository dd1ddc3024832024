import { limits } from "@fieldcase/core";
import { Problem } from "../errors/problem.ts";
import { uuidInput } from "../trpc/inputs.ts";
import type { NewUpload } from "./create-upload.ts";
import type { Upload } from "./upload-rows.ts";

export const tusVersion = "1.0.0";
export const tusBodyType = "application/offset+octet-stream";

/** On every answer, refusals included. */
export const tusHeaders = {
  "Tus-Resumable": tusVersion,
  "Tus-Version": tusVersion,
  "Tus-Extension": "creation,creation-with-upload,termination,expiration",
  "Tus-Max-Size": String(limits.imageBytes),
};

const maxMetadata = 4096;

export function progressHeaders(upload: Upload): Record<string, string> {
  return {
    "Upload-Offset": String(upload.offset),
    "Upload-Length": String(upload.length),
    "Upload-Expires": upload.expiresAt.toUTCString(),
    ...(upload.metadata && { "Upload-Metadata": upload.metadata }),
    "Image-Id": upload.imageId,
  };
}

export function requireTusVersion({ headers }: Request): void {
  if (headers.get("tus-resumable") === tusVersion) return;
  throw new Problem("unsupported_tus_version", `Send the header Tus-Resumable: ${tusVersion}.`);
}

export function carriesBytes({ headers }: Request): boolean {
  return headers.get("content-type")?.split(";")[0]?.trim().toLowerCase() === tusBodyType;
}

export function byteCount({ headers }: Request, name: "Upload-Length" | "Upload-Offset"): number {
  const text = headers.get(name) ?? "";
  if (/^\d+$/.test(text)) return Number(text);
  throw new Problem("invalid_request", `Send the header ${name}, as a whole number of bytes.`);
}

export function readCreation(request: Request): NewUpload {
  const length = byteCount(request, "Upload-Length");
  const metadata = request.headers.get("upload-metadata") || null;
  const named = metadata ? parseMetadata(metadata).get("id") : undefined;
  const imageId = uuidInput.safeParse(named).data;
  if (named !== undefined && !imageId) {
    throw new Problem("invalid_request", "The `id` in Upload-Metadata must be a UUID, in Base64.");
  }
  return { length, metadata, imageId };
}

function parseMetadata(header: string): Map<string, string> {
  const values = new Map<string, string>();
  for (const pair of header.split(",")) {
    const [, key, value = ""] = /^([!-~]+)(?: ([A-Za-z\d+/]*={0,2}))?$/.exec(pair.trim()) ?? [];
    if (!key || values.has(key) || header.length > maxMetadata) {
      throw new Problem(
        "invalid_request",
        `Upload-Metadata takes up to ${maxMetadata} characters of "key Base64value,…", each key once.`,
      );
    }
    values.set(key, Buffer.from(value, "base64").toString());
  }
  return values;
}

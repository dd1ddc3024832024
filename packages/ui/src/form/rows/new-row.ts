import type { JsonObject } from "@fieldcase/core";

/** With an `_id`, so that merges never have to recognise it by its answers. */
export function newRow(): JsonObject {
  // `crypto.randomUUID` is missing where a server on a local network is reached without HTTPS.
  const bytes = [...crypto.getRandomValues(new Uint8Array(12))];
  return { _id: bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("") };
}

import { canonicalJson, type Json } from "@fieldcase/core";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

export type Random = (length: number) => Uint8Array;

/** Version 4 (RFC 9562). */
export function uuid(random: Random): string {
  const bytes = random(16).map((byte, at) => {
    if (at === 6) return (byte & 0x0f) | 0x40;
    return at === 8 ? (byte & 0x3f) | 0x80 : byte;
  });
  return bytesToHex(bytes).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

function base64Url(bytes: Uint8Array): string {
  const base64 = btoa(String.fromCharCode(...bytes));
  return base64.replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "");
}

export function secret(random: Random): string {
  return base64Url(random(32));
}

/** SHA-256, as PKCE's S256 writes it (RFC 7636). */
export function digest(text: string): string {
  return base64Url(sha256(utf8ToBytes(text)));
}

export function fingerprint(value: Json): string {
  return digest(canonicalJson(value)).slice(0, 22);
}

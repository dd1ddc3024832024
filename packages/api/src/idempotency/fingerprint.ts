import { hash } from "node:crypto";

/**
 * The same for equal JSON, whatever the order of its keys. Fingerprints are STORED, with keys and
 * held edits, so this must never change.
 */
export function fingerprintOf(value: unknown): string {
  // UTF-16 is how the text is held, and it keeps unpaired surrogates apart.
  return hash("sha256", Buffer.from(spell(value), "utf16le"), "base64url");
}

/** Text follows its length, which is as unambiguous as escaping it and much quicker. */
function spell(value: unknown): string {
  if (typeof value === "string") return `"${value.length}:${value}`;
  if (typeof value !== "object" || value === null) return `${value ?? null},`;
  let parts = "";
  if (Array.isArray(value)) {
    for (const item of value) parts += spell(item);
    return `[${parts}]`;
  }
  const keys = Object.keys(value);
  if (keys.length > 1) keys.sort();
  for (const key of keys) {
    const member = (value as Record<string, unknown>)[key];
    if (member !== undefined) parts += spell(key) + spell(member);
  }
  return `{${parts}}`;
}

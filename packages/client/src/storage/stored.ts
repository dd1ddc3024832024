import { ClientError } from "../errors.ts";
import type { Expectation, Value, Write } from "./storage.ts";

/** A value at rest: bytes, or JSON text, which escapes NUL and unpaired surrogates. */
export type Stored = string | Uint8Array;

/** What a key is to hold, or expected to hold. Undefined stands for an absent key. */
export type Entry = { key: string; stored: Stored | undefined };

/** Copies at once, so that the caller may change its values while the commit waits its turn. */
export function encode(entries: (Write | Expectation)[]): Entry[] {
  return entries.map(({ key, value }) => {
    if (value === undefined) return { key, stored: undefined };
    // A Buffer's `slice` would share its memory, and a structured clone would take its whole pool.
    if (value instanceof Uint8Array) return { key, stored: new Uint8Array(value) };
    return { key, stored: JSON.stringify(value) };
  });
}

export function decode(stored: Stored): Value {
  return typeof stored === "string" ? JSON.parse(stored) : new Uint8Array(stored);
}

export function storageFull(cause: unknown): ClientError {
  const message = "This device has no room left, so the change was not saved. Free some space.";
  return new ClientError("storage_full", message, { cause });
}

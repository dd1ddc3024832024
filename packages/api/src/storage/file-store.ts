import type { Readable } from "node:stream";
import { Problem } from "../errors/problem.ts";

export type StoredFile = { size: number; bytes: Readable };

/**
 * Files by key, such as `ab/cd.original`. A write replaces the whole file or nothing, and resolves
 * once it would survive a power cut. A store that is down or full fails with `unavailable`.
 */
export type FileStore = {
  /** Fails with `MissingFile` if there is none. */
  read(key: string): Promise<StoredFile>;
  write(key: string, content: Uint8Array | StoredFile): Promise<void>;
  /** Writes a file that lies in a scratch folder, and may move it away. */
  take(key: string, path: string): Promise<void>;
  /** Removing a missing file is no error. */
  remove(key: string): Promise<void>;
  /** Every key in a folder such as `uploads/` and below, or in the store, in no fixed order. */
  list(folder?: `${string}/`): AsyncIterable<string>;
};

export class MissingFile extends Error {
  readonly code = "ENOENT";

  constructor(key: string) {
    super(`The image store has no file ${key}`);
  }
}

/** A key may come from a backup file, and must not lead out of the store. */
export function checkedKey(key: string): string {
  if (/^[\w-][\w.-]*(\/[\w-][\w.-]*)*$/.test(key)) return key;
  throw new Error(`${JSON.stringify(key)} cannot be a key in the image store`);
}

/** The cause is for the log alone. */
export function storeUnavailable(cause: unknown): Problem {
  const detail =
    "The image store is full or does not answer. Keep the picture and try again later.";
  return Object.assign(new Problem("unavailable", detail, { retryAfter: 30 }), { cause });
}

const diskTroubles = ["ENOSPC", "EDQUOT", "EROFS", "EIO", "EMFILE", "ENFILE"];

export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

/** Throws the error again, as `unavailable` if the disk is full or failing. */
export function diskFailed(error: unknown): never {
  throw diskTroubles.includes(codeOf(error)) ? storeUnavailable(error) : error;
}

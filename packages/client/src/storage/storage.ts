import type { Json } from "@fieldcase/core";

export type Value = Json | Uint8Array;

/** Without a `value`, deletes the key. */
export type Write = { key: string; value?: Value };

/** The key holds this string or number. Without a `value`, the key is absent. */
export type Expectation = { key: string; value?: string | number };

/** Where a client keeps everything. Keys are ASCII. Values go in and come out as copies. */
export interface Storage {
  get(key: string): Promise<Value | undefined>;
  /** The entries whose keys start with `prefix`, ordered by key, as of one moment. */
  list(prefix: string): Promise<[key: string, value: Value][]>;
  /**
   * All or nothing, and durable before it resolves. False, with nothing written, unless every
   * expectation holds. With no room left it rejects with a `ClientError` of code `storage_full`.
   */
  commit(writes: Write[], expect?: Expectation[]): Promise<boolean>;
  /** Tells of commits made elsewhere, as in another tab. Gives the function that stops it. */
  watch?(listener: () => void): () => void;
}

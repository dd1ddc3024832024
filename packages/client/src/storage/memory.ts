import type { Storage } from "./storage.ts";
import { decode, encode, type Stored } from "./stored.ts";

/** Lasts as long as the object that it returns: for tests and short scripts. */
export function memoryStorage(): Storage {
  const entries = new Map<string, Stored>();
  return {
    async get(key) {
      const stored = entries.get(key);
      return stored === undefined ? undefined : decode(stored);
    },
    async list(prefix) {
      return [...entries]
        .filter(([key]) => key.startsWith(prefix))
        .sort(([one], [other]) => (one < other ? -1 : 1))
        .map(([key, stored]) => [key, decode(stored)]);
    },
    async commit(writes, expect = []) {
      const changes = encode(writes);
      if (encode(expect).some(({ key, stored }) => entries.get(key) !== stored)) return false;
      for (const { key, stored } of changes) {
        if (stored === undefined) entries.delete(key);
        else entries.set(key, stored);
      }
      return true;
    },
  };
}

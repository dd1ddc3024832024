import { connect, resultOf } from "./indexed-db-connection.ts";
import type { Storage } from "./storage.ts";
import { decode, encode } from "./stored.ts";

/** For browsers. It takes the database of this name for itself, and tabs may share it. */
export function indexedDbStorage(name = "fieldcase"): Storage {
  const transact = connect(name);
  const { announce, watch } = otherTabs(`fieldcase:${name}`);
  return {
    async get(key) {
      const stored = await transact("readonly", (store) => resultOf(store.get(key)));
      return stored === undefined ? undefined : decode(stored);
    },
    async list(prefix) {
      const range = startingWith(prefix);
      const [keys, values] = await transact("readonly", (store) =>
        Promise.all([resultOf(store.getAllKeys(range)), resultOf(store.getAll(range))]),
      );
      return keys.map((key, at) => [String(key), decode(values[at])]);
    },
    async commit(writes, expect = []) {
      const [changes, expected] = [encode(writes), encode(expect)];
      const isDone = await transact("readwrite", async (store) => {
        const found = await Promise.all(expected.map(({ key }) => resultOf(store.get(key))));
        if (expected.some(({ stored }, at) => found[at] !== stored)) return false;
        for (const { key, stored } of changes) {
          if (stored === undefined) store.delete(key);
          else store.put(stored, key);
        }
        return true;
      });
      if (isDone && changes.length > 0) announce();
      return isDone;
    },
    watch,
  };
}

function startingWith(prefix: string): IDBKeyRange {
  const stem = prefix.replace(/\uffff+$/, "");
  if (stem === "") return IDBKeyRange.lowerBound(prefix);
  const next = stem.slice(0, -1) + String.fromCharCode(stem.charCodeAt(stem.length - 1) + 1);
  return IDBKeyRange.bound(prefix, next, false, true);
}

function otherTabs(name: string): Required<Pick<Storage, "watch">> & { announce(): void } {
  const listeners = new Set<{ listener: () => void }>();
  // Open only while somebody listens. A channel does not hear its own messages.
  let channel: BroadcastChannel | undefined;
  return {
    announce() {
      const sender = channel ?? new BroadcastChannel(name);
      sender.postMessage(null);
      if (sender !== channel) sender.close();
    },
    watch(listener) {
      const entry = { listener };
      listeners.add(entry);
      channel ??= new BroadcastChannel(name);
      channel.onmessage = () => {
        for (const each of [...listeners]) each.listener();
      };
      return () => {
        if (!listeners.delete(entry) || listeners.size > 0) return;
        channel?.close();
        channel = undefined;
      };
    },
  };
}

import type { Database } from "@fieldcase/db";
import DataLoader from "dataloader";
import type { Services } from "../services.ts";

/**
 * Lets the requests of one turn of the event loop share a statement, so that a busy server makes
 * fewer round trips. Nothing is remembered: each is answered by a read that began after it asked.
 */
export function batched<Key, Value>(
  load: (services: Services, keys: readonly Key[]) => Promise<Value[]>,
): (services: Services, key: Key) => Promise<Value> {
  const options = { cache: false, maxBatchSize: 100, batchScheduleFn: setImmediate };
  const loaders = new WeakMap<Database, DataLoader<Key, Value>>();
  return (services, key) => {
    let loader = loaders.get(services.db);
    if (!loader) {
      loader = new DataLoader((keys) => load(services, keys), options);
      loaders.set(services.db, loader);
    }
    return loader.load(key);
  };
}

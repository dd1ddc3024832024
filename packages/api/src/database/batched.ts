import type { Database } from "@fieldcase/db";
import DataLoader from "dataloader";
import type { Services } from "../services.ts";

type Load<Key, Value> = (services: Services, keys: readonly Key[]) => Promise<Value[]>;

/** How long a batch goes on collecting while an earlier one has not come back. */
const patienceMs = 2;

/**
 * Lets requests that arrive together share a statement, so that a busy server makes fewer round
 * trips. Nothing is remembered: each is answered by a read that began after it asked.
 */
export function batched<Key, Value>(
  load: Load<Key, Value>,
): (services: Services, key: Key) => Promise<Value> {
  const loaders = new WeakMap<Database, DataLoader<Key, Value>>();
  return (services, key) => {
    let loader = loaders.get(services.db);
    if (!loader) {
      loader = loaderFor(services, load);
      loaders.set(services.db, loader);
    }
    return loader.load(key);
  };
}

function loaderFor<Key, Value>(services: Services, load: Load<Key, Value>): DataLoader<Key, Value> {
  const underWay = new Set<Promise<unknown>>();

  function send(keys: readonly Key[]): Promise<Value[]> {
    const answer = load(services, keys).finally(() => underWay.delete(answer));
    underWay.add(answer);
    return answer;
  }

  function schedule(dispatch: () => void): void {
    setImmediate(() => {
      if (underWay.size === 0) return dispatch();
      const { promise: waited, resolve } = Promise.withResolvers();
      const timer = setTimeout(resolve, patienceMs);
      const go = () => {
        clearTimeout(timer);
        dispatch();
      };
      Promise.race([waited, ...underWay]).then(go, go);
    });
  }

  return new DataLoader(send, { cache: false, maxBatchSize: 100, batchScheduleFn: schedule });
}

import { storageFull } from "./stored.ts";

const storeName = "entries";

/** Runs `work` in one transaction, and resolves once that has committed. */
export type Transact = <Result>(
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore) => Promise<Result>,
) => Promise<Result>;

/** Opens the database at its first use, and again whenever the connection has been closed. */
export function connect(name: string): Transact {
  let connection: Promise<IDBDatabase> | undefined;

  const attempt = async <Result>(
    mode: IDBTransactionMode,
    work: (store: IDBObjectStore) => Promise<Result>,
    mayReopen: boolean,
  ): Promise<Result> => {
    connection ??= open(name);
    const used = connection;
    let transaction: IDBTransaction | undefined;
    try {
      // By default a browser reports a commit before it has reached the disk.
      transaction = (await used).transaction(storeName, mode, { durability: "strict" });
      return await run(transaction, work);
    } catch (error) {
      if (error instanceof Object && "name" in error && error.name === "QuotaExceededError") {
        throw storageFull(error);
      }
      // Safari can lose a connection without closing it, so none is trusted after a failure.
      if (connection === used) connection = undefined;
      await used.then((database) => database.close()).catch(() => {});
      // A write that has begun is not repeated: it might count as its own rival.
      if (mayReopen && (!transaction || mode === "readonly")) return attempt(mode, work, false);
      throw error;
    }
  };
  return (mode, work) => attempt(mode, work, true);
}

export function resultOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function open(name: string): Promise<IDBDatabase> {
  // Without a version, this also opens a database that a newer tab has upgraded.
  const request = indexedDB.open(name);
  request.onupgradeneeded = () => request.result.createObjectStore(storeName);
  const database = await resultOf(request);
  database.onversionchange = () => database.close();
  return database;
}

async function run<Result>(
  transaction: IDBTransaction,
  work: (store: IDBObjectStore) => Promise<Result>,
): Promise<Result> {
  const committed = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error ?? new Error("IndexedDB gave up."));
  });
  const working = work(transaction.objectStore(storeName));
  // Left alone, the transaction would commit the writes that came before the failure.
  working.catch(() => transaction.abort()).catch(() => {});
  const [result] = await Promise.all([working, committed]);
  return result;
}

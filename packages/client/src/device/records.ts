import type { Expectation, Storage, Value, Write } from "../storage/storage.ts";

/** A key that knows the type of its record. */
export type Key<Kept> = string & { readonly holds?: Kept };

export type Transaction = {
  get<Kept>(key: Key<Kept>): Promise<Kept | undefined>;
  /** `undefined` deletes the record. */
  set<Kept>(key: Key<Kept>, value: NoInfer<Kept> | undefined): void;
};

const stampKey = (key: string): string => `stamp/${key}`;

/**
 * Optimistic transactions on a storage. Each record has a stamp that every write replaces, and a
 * commit expects the stamps of all that it read. So there is no lock that a dead tab could keep.
 */
export class Records {
  readonly #storage: Storage;
  readonly #newStamp: () => string;
  readonly #onCommit: (keys: string[]) => void;
  readonly #remembered = new Map<string, { stamp: Value | undefined; value: unknown }>();

  constructor(storage: Storage, newStamp: () => string, onCommit: (keys: string[]) => void) {
    this.#storage = storage;
    this.#newStamp = newStamp;
    this.#onCommit = onCommit;
  }

  async get<Kept>(key: Key<Kept>): Promise<Kept | undefined> {
    return (await this.#storage.get(key)) as Kept | undefined;
  }

  /** The very same object for as long as the record stays as it is. */
  async remembered<Kept>(key: Key<Kept>): Promise<Kept | undefined> {
    const stamp = await this.#storage.get(stampKey(key));
    let known = this.#remembered.get(key);
    if (!known || known.stamp !== stamp) {
      known = { stamp, value: await this.get(key) };
      this.#remembered.set(key, known);
    }
    return known.value as Kept | undefined;
  }

  async list<Kept>(prefix: Key<Kept>): Promise<Kept[]> {
    return (await this.#storage.list(prefix)).map(([, value]) => value as Kept);
  }

  /** Runs `change` again whenever somebody else wrote first, so it must have no other effect. */
  async transact<Result>(change: (tx: Transaction) => Result | Promise<Result>): Promise<Result> {
    for (;;) {
      const expected: Expectation[] = [];
      const read = new Map<string, string | undefined>();
      const written = new Map<string, Value | undefined>();
      const result = await change({
        get: async <Kept>(key: Key<Kept>) => {
          // The stamp first: beside a newer record it fails the commit, which is safe.
          const stamp = (await this.#storage.get(stampKey(key))) as string | undefined;
          expected.push({ key: stampKey(key), value: stamp });
          const value = await this.get(key);
          read.set(key, JSON.stringify(value));
          return value;
        },
        set(key, value) {
          if (value instanceof Uint8Array) return void written.set(key, value);
          const text: string | undefined = JSON.stringify(value);
          if (read.has(key) && read.get(key) === text) written.delete(key);
          else written.set(key, text === undefined ? undefined : JSON.parse(text));
        },
      });
      if (written.size === 0) return result;
      const stamp = this.#newStamp();
      const writes = [...written].flatMap(([key, value]): Write[] =>
        value === undefined
          ? [{ key }, { key: stampKey(key) }]
          : [
              { key, value },
              { key: stampKey(key), value: stamp },
            ],
      );
      if (await this.#storage.commit(writes, expected)) {
        this.#onCommit([...written.keys()]);
        return result;
      }
    }
  }

  update<Kept>(
    key: Key<Kept>,
    change: (kept: Kept | undefined) => NoInfer<Kept> | undefined,
  ): Promise<Kept | undefined> {
    return this.transact(async (tx) => {
      const next = change(await tx.get(key));
      tx.set(key, next);
      return next;
    });
  }
}

import { driverFor, type ExpoDatabase, isFull, type NodeDatabase } from "./sqlite-driver.ts";
import type { Storage } from "./storage.ts";
import { decode, type Entry, encode, type Stored, storageFull } from "./stored.ts";

type Row = { key: string; json: string | null; bytes: Uint8Array | null };

const setup = [
  "pragma busy_timeout = 5000",
  "pragma journal_mode = wal",
  // Anything less can lose the last commits when the battery dies. Apple's fsync needs the second.
  "pragma synchronous = extra",
  "pragma fullfsync = on",
  "create table if not exists fieldcase (key text primary key not null, json text, bytes blob)",
];

// One queue for all: Expo hands out the same connection for the same file, and in Node a second
// connection would block the very thread that has to finish the first one's transaction.
let queue: Promise<unknown> = Promise.resolve();

/** For React Native and Node. Give it a database that nothing else uses: it runs transactions. */
export function sqliteStorage(database: ExpoDatabase | NodeDatabase): Storage {
  const { run, select } = driverFor(database);
  let isSetUp = false;

  function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const turn = queue.then(async () => {
      try {
        if (!isSetUp) for (const statement of setup) await run(statement);
        isSetUp = true;
        return await work();
      } catch (error) {
        throw isFull(error) ? storageFull(error) : error;
      }
    });
    queue = turn.catch(() => {});
    return turn;
  }

  async function read(key: string): Promise<Stored | undefined> {
    const [row] = (await select("select * from fieldcase where key = ?", escapeKey(key))) as Row[];
    return row && storedIn(row);
  }

  function write({ key, stored }: Entry): Promise<unknown> {
    if (stored === undefined) return run("delete from fieldcase where key = ?", escapeKey(key));
    const json = typeof stored === "string" ? stored : null;
    // Drivers disagree about an empty blob, and some versions of Expo cannot read one.
    const bytes = typeof stored === "string" || stored.length === 0 ? null : stored;
    return run("replace into fieldcase values (?, ?, ?)", escapeKey(key), json, bytes);
  }

  async function apply(changes: Entry[], expected: Entry[]): Promise<boolean> {
    for (const { key, stored } of expected) if ((await read(key)) !== stored) return false;
    for (const change of changes) await write(change);
    return true;
  }

  return {
    async get(key) {
      const stored = await inTurn(() => read(key));
      return stored === undefined ? undefined : decode(stored);
    },
    async list(prefix) {
      const from = escapeKey(prefix);
      const sql = "select * from fieldcase where key >= ? and key < ? order by key";
      const rows = (await inTurn(() => select(sql, from, `${from}\x7f`))) as Row[];
      return rows.map((row) => [unescapeKey(row.key), decode(storedIn(row))]);
    },
    async commit(writes, expect = []) {
      const [changes, expected] = [encode(writes), encode(expect)];
      return inTurn(async () => {
        // Takes the write lock first, so that no other process gets between check and write.
        await run("begin immediate");
        try {
          const isDone = await apply(changes, expected);
          await run("commit");
          return isDone;
        } catch (error) {
          // After some errors, SQLite has already rolled back.
          await run("rollback").catch(() => {});
          throw error;
        }
      });
    },
  };
}

function storedIn({ json, bytes }: Row): Stored {
  return json ?? bytes ?? new Uint8Array();
}

/** Printable ASCII, which no driver cuts or recodes. It keeps both order and prefixes. */
function escapeKey(key: string): string {
  return key.replace(
    /[^!-}]/g,
    (unit) => (unit < "!" ? " " : "~") + unit.charCodeAt(0).toString(16).padStart(4, "0"),
  );
}

function unescapeKey(key: string): string {
  return key.replace(/[ ~](.{4})/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

import { setTimeout as sleep } from "node:timers/promises";
import type { ParsedOptions, Sql } from "postgres";
import { type Database, drizzleOn, openPool, retrySeconds } from "../connect.ts";
import { DatabaseAway } from "./away.ts";
import { Sockets } from "./sockets.ts";

/** In ticks rather than by the clock, so that a pause of this process is not held against others. */
const patience = { forDatabase: 10, forConnection: 120 };

const checkMs = 5000;

export interface WatchOptions {
  max?: number | undefined;
  /** Told why the database is away when it goes, and nothing when it is back. */
  onChange(trouble: unknown): void;
  /** Starts the database again if it has died, and returns its port. */
  revive?: (() => Promise<number>) | undefined;
  tickMs?: number;
}

/**
 * A server's pool, and one more connection that asks once a second whether the database serves.
 * While it does not, queries that need a new connection fail at once. A database that has gone
 * silent or read-only loses its connections, so that requests end and another host is tried.
 */
export class WatchedDatabase {
  readonly db: Database;
  readonly #options: WatchOptions;
  readonly #pool: Sql;
  readonly #poolSockets = new Sockets();
  readonly #probe: Sql;
  readonly #probeSockets = new Sockets();
  readonly #timer: NodeJS.Timeout;
  #port: number | undefined;
  #trouble: DatabaseAway | undefined;
  #asking: Promise<boolean> | undefined;
  #silentFor = 0;
  #isClosed = false;

  constructor(url: string, options: WatchOptions) {
    this.#options = options;
    this.#pool = openPool(url, {
      max: options.max,
      connect_timeout: 5,
      queue_timeout: 30,
      // Well before `patience.forConnection`, so that only a busy connection is ever cut.
      idle_timeout: 60,
      socket: (parsed: ParsedOptions, host: string, port: number) =>
        this.#trouble
          ? Promise.reject(new DatabaseAway("The database is away", { cause: this.#trouble }))
          : this.#poolSockets.connect(parsed, host, this.#port ?? port),
    });
    this.#probe = openPool(url, {
      max: 1,
      // The driver keeps trying a full database for this long, and `check` must outlast that.
      connect_timeout: 3,
      socket: (parsed: ParsedOptions, host: string, port: number) =>
        this.#probeSockets.connect(parsed, host, this.#port ?? port),
    });
    this.db = drizzleOn(this.#pool);
    this.#timer = setInterval(() => this.#tick(), options.tickMs ?? 1000).unref();
  }

  /** Asks now, without queueing behind the pool's work. Callers at one time share one question. */
  check(): Promise<boolean> {
    return Promise.race([this.#ask(), sleep(checkMs, false, { ref: false })]);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#timer);
    await Promise.all([this.#probe.end({ timeout: 0 }), this.#pool.end({ timeout: 5 })]);
    this.#cut(new DatabaseAway("The pool was closed"));
    // It may be starting the database, which whoever closes next must find.
    await this.#asking;
  }

  #tick(): void {
    const spoken = [this.#poolSockets, this.#probeSockets].map((sockets) =>
      sockets.listen(patience.forConnection),
    );
    this.#silentFor = this.#asking && !spoken.includes(true) ? this.#silentFor + 1 : 0;
    if (this.#silentFor >= patience.forDatabase) {
      this.#silentFor = 0;
      const silence = new DatabaseAway("The database has gone silent");
      this.#learn(silence);
      this.#cut(silence);
    }
    void this.#ask();
  }

  #ask(): Promise<boolean> {
    this.#asking ??= this.#examine().finally(() => {
      this.#asking = undefined;
      this.#silentFor = 0;
    });
    return this.#asking;
  }

  async #examine(): Promise<boolean> {
    try {
      const isReadOnly = await readsOnly(this.#probe).catch((error: unknown) => {
        // A database with no connection to spare still serves those that the pool has.
        if (this.#poolSockets.size === 0) throw error;
        return readsOnly(this.#pool);
      });
      if (isReadOnly) {
        const standby = new DatabaseAway("The database is read-only");
        this.#cut(standby);
        throw standby;
      }
    } catch (error) {
      if (!this.#isClosed) await this.#lose(error);
      return false;
    }
    if (!this.#trouble) return true;
    this.#learn(undefined);
    // The pool repeats its last failure until its own next attempt is due.
    await sleep(retrySeconds * 1000);
    return true;
  }

  async #lose(cause: unknown): Promise<void> {
    this.#learn(new DatabaseAway("The database does not answer", { cause }));
    // A start that fails has left its reason in PostgreSQL's log, and the next tick tries again.
    this.#port = (await this.#options.revive?.().catch(() => undefined)) ?? this.#port;
  }

  #learn(trouble: DatabaseAway | undefined): void {
    const isNews = !trouble !== !this.#trouble;
    this.#trouble = trouble;
    if (isNews) this.#options.onChange(trouble);
  }

  #cut(reason: DatabaseAway): void {
    this.#poolSockets.cut(reason);
    this.#probeSockets.cut(reason);
  }
}

async function readsOnly(sql: Sql): Promise<boolean> {
  const [row] = await sql.unsafe("show transaction_read_only");
  return row?.transaction_read_only === "on";
}

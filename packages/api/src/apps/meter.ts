import { addSeconds, batchSize, startOfMinute } from "@fieldcase/core";
import type { Database } from "@fieldcase/db";
import { warnOf } from "../errors/report.ts";
import type { Log } from "../monitoring/log.ts";
import type { Clock } from "../services.ts";
import { addUsage } from "./usage-rows.ts";

/** The longest that a count waits in memory, in seconds. */
const flushEvery = 5;

/** How long a count is kept while the database refuses it, in seconds. */
const retryFor = 600;

/** One app's requests to this server in one minute. */
type Tally = {
  appId: string;
  minute: Date;
  served: number;
  refused: number;
  /** How much of the above the database holds. */
  flushed: { served: number; refused: number };
  /** What the other servers had served at the last flush. */
  elsewhere: number;
  flushedAt: Date;
  flushing?: Promise<void>;
};

/** Counts requests in memory, so that none costs a write of its own. */
export class Meter {
  readonly #tallies = new Map<string, Tally>();
  readonly #db: Database;
  readonly #log: Log;

  /** Takes the pool: counts must not roll back with a request's transaction. */
  constructor(db: Database, log: Log) {
    this.#db = db;
    this.#log = log;
  }

  /** On all servers, as far as this one knows. */
  servedThisMinute(appId: string, now: Date): number {
    const { served, elsewhere } = this.#tally(appId, now);
    return served + elsewhere;
  }

  /** Counts before it first yields, so that parallel requests cannot share a place. */
  async count(
    app: { id: string; rateLimit: number | null },
    outcome: "served" | "refused",
    now: Date,
  ): Promise<void> {
    const tally = this.#tally(app.id, now);
    tally[outcome] += 1;
    if (tally.flushing) return;
    const isFull = tally.served - tally.flushed.served >= batchSize(app.rateLimit);
    const isStale = now.getTime() - tally.flushedAt.getTime() >= flushEvery * 1000;
    if (isFull || isStale) await this.#flushTally(tally, now);
  }

  /** Until it is disposed of, which flushes a last time. Do that before the pool closes. */
  flushRegularly(clock: Clock): AsyncDisposable {
    let running: Promise<void> | undefined;
    const timer = setInterval(() => {
      // A stalled database must not collect a queue of flushes.
      running ??= this.flush(clock.now()).finally(() => {
        running = undefined;
      });
    }, flushEvery * 1000).unref();
    return {
      [Symbol.asyncDispose]: async () => {
        clearInterval(timer);
        await running;
        await this.flush(clock.now());
      },
    };
  }

  /** Never fails: what could not be written is kept for the next time. Forgets past minutes. */
  async flush(now: Date): Promise<void> {
    for (const [key, tally] of [...this.#tallies]) {
      while (tally.flushing) await tally.flushing;
      if (!isFlushed(tally)) await this.#flushTally(tally, now);
      const keptUntil = addSeconds(tally.minute, isFlushed(tally) ? 60 : retryFor);
      if (now >= keptUntil) this.#tallies.delete(key);
    }
  }

  #tally(appId: string, now: Date): Tally {
    const minute = startOfMinute(now);
    const key = `${appId} ${minute.getTime()}`;
    const none = { served: 0, refused: 0 };
    const tally = this.#tallies.get(key) ?? {
      appId,
      minute,
      ...none,
      flushed: none,
      elsewhere: 0,
      flushedAt: now,
    };
    this.#tallies.set(key, tally);
    return tally;
  }

  #flushTally(tally: Tally, now: Date): Promise<void> {
    const { appId, minute, served, refused, flushed } = tally;
    const batch = { served: served - flushed.served, refused: refused - flushed.refused };
    tally.flushedAt = now;
    tally.flushing = addUsage(this.#db, { appId, minute, ...batch })
      .then((everywhere) => {
        tally.flushed = { served, refused };
        tally.elsewhere = Math.max(tally.elsewhere, everywhere - served);
      })
      .catch((error: unknown) => warnOf(error, this.#log, "Could not store an app's usage"))
      .finally(() => {
        tally.flushing = undefined;
      });
    return tally.flushing;
  }
}

function isFlushed({ served, refused, flushed }: Tally): boolean {
  return served === flushed.served && refused === flushed.refused;
}

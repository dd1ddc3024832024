import { randomInt, randomUUID } from "node:crypto";
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { birthOf } from "./processes.ts";

const LOCK_TIMEOUT_MS = 5 * 60_000;

/** An empty file named after its process, so that it stops counting when that process dies. */
export interface Claim {
  /** The pids of the living processes that hold another claim with the same prefix. */
  others(): number[];
  release(): void;
}

export function claim(prefix: string): Claim {
  const own = `${prefix}.${process.pid}.${birthOf(process.pid)}.${randomUUID()}`;
  writeFileSync(own, "");
  return {
    others() {
      const pids: number[] = [];
      for (const name of readdirSync(dirname(prefix))) {
        const [kind, pid, birth] = name.split(".");
        if (kind !== basename(prefix) || name === basename(own)) continue;
        if (birthOf(Number(pid)) === birth) pids.push(Number(pid));
        else rmSync(join(dirname(prefix), name), { force: true });
      }
      return pids;
    },
    release: () => rmSync(own, { force: true }),
  };
}

/**
 * Runs `work` in one process at a time; Node has no flock. Each contender claims first and looks
 * second, so two can both step back but never both go on, and no stale lock has to be broken.
 */
export async function withLock<T>(prefix: string, work: () => Promise<T>): Promise<T> {
  const deadline = Date.now() + LOCK_TIMEOUT_MS;
  for (;;) {
    const lock = claim(prefix);
    try {
      const [holder] = lock.others();
      if (holder === undefined) return await work();
      if (Date.now() > deadline) {
        throw new Error(`Process ${holder} has kept ${dirname(prefix)} locked for five minutes.`);
      }
    } finally {
      lock.release();
    }
    await sleep(randomInt(20, 80));
  }
}

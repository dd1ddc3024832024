import { setTimeout as pause } from "node:timers/promises";
import { addSeconds } from "@fieldcase/core";
import { warnOf } from "../errors/report.ts";
import type { Services } from "../services.ts";
import type { Sweeper } from "./sweeper.ts";
import { sweepers as allSweepers } from "./sweepers.ts";

/** Seconds that a row stays after its end, for a server whose clock runs behind this one's. */
const grace = 600;

const everyTenMinutes = 600_000;

export type SweepOptions = { sweepers?: Sweeper[]; batchSize?: number; signal?: AbortSignal };

export type SweepReport = {
  removed: Record<string, number>;
  /** The sweepers that threw. Their errors are in the log, and the others ran all the same. */
  failed: string[];
};

/** Removes what is dead, a short transaction at a time. It only frees space: no rule needs it. */
export async function sweep(services: Services, options: SweepOptions = {}): Promise<SweepReport> {
  const { sweepers = allSweepers, batchSize: limit = 1000, signal } = options;
  const cutoff = addSeconds(services.clock.now(), -grace);
  const report: SweepReport = { removed: {}, failed: [] };
  for (const sweeper of sweepers) {
    let total = 0;
    try {
      for (let removed = limit; removed === limit && !signal?.aborted; total += removed) {
        removed = await sweeper.sweep(services, { cutoff, limit });
      }
    } catch (error) {
      warnOf(error, services.log, "A part of the sweep failed", { sweeper: sweeper.name });
      report.failed.push(sweeper.name);
    }
    report.removed[sweeper.name] = total;
  }
  return report;
}

/** Sweeps now and after every pause. Disposing of it waits for the batch under way. */
export function keepSweeping(
  services: Services,
  {
    pauseMs = everyTenMinutes,
    ...options
  }: Omit<SweepOptions, "signal"> & { pauseMs?: number } = {},
): AsyncDisposable {
  const stop = new AbortController();
  const { signal } = stop;
  const running = (async () => {
    while (!signal.aborted) {
      const { removed } = await sweep(services, { ...options, signal });
      services.log.debug({ removed }, "Swept");
      // It rejects only on the stop, which ends the loop.
      await pause(pauseMs, undefined, { signal }).catch(() => {});
    }
  })();
  return {
    [Symbol.asyncDispose]() {
      stop.abort();
      return running;
    },
  };
}

import { performance } from "node:perf_hooks";
import { setTimeout as pause } from "node:timers/promises";
import { Problem } from "../errors/problem.ts";
import { warnOf } from "../errors/report.ts";
import type { Services } from "../services.ts";
import { indexBatch } from "./index-cases.ts";
import { isIndexCurrent } from "./index-queue.ts";

const patienceMs = 10_000;

/** Returns once the index holds every write that had answered when it was called. */
export async function catchUp(services: Services): Promise<void> {
  if (await isIndexCurrent(services)) return;
  const deadline = services.clock.now().getTime() + patienceMs;
  let backlog = await indexBatch(services);
  // Later writes queue up behind this place, and are not waited for.
  const last = backlog?.last ?? 0;
  while (backlog && backlog.first <= last) {
    if (services.clock.now().getTime() > deadline) {
      const detail = "Many cases have just arrived and are being indexed. Try again in a moment.";
      throw new Problem("unavailable", detail, { retryAfter: 5 });
    }
    backlog = await indexBatch(services);
  }
}

const restMs = 2000;

/** Indexes in the background, so that a search finds little left to do. */
export function keepIndexing(services: Services): AsyncDisposable {
  const stop = new AbortController();
  const { signal } = stop;
  // It rejects only on the stop, which ends the loop.
  const rest = (ms: number) => pause(ms, undefined, { signal }).catch(() => {});
  const running = (async () => {
    while (!signal.aborted) {
      const start = performance.now();
      const backlog = await indexIfBehind(services);
      const worked = performance.now() - start;
      const before = performance.eventLoopUtilization();
      await rest(backlog ? 20 : restMs);
      // Requests come first: while they keep the process busy, indexing takes a fiftieth of the time.
      if (performance.eventLoopUtilization(before).utilization > 0.25)
        await rest(Math.min(49 * worked, 30_000));
    }
  })();
  return {
    [Symbol.asyncDispose]() {
      stop.abort();
      return running;
    },
  };
}

async function indexIfBehind(services: Services) {
  try {
    return (await isIndexCurrent(services)) ? undefined : await indexBatch(services);
  } catch (error) {
    warnOf(error, services.log, "Indexing cases failed");
    return undefined;
  }
}

import type { Query, QueryClient } from "@tanstack/react-query";

/** In milliseconds. The first is longer than the server's pause, so that steady news is noticed. */
const rests = { first: 1_200, longest: 6_000, growth: 1.5, timesItsCost: 3 };

/**
 * Refetches a query at once after a quiet spell, and ever more slowly while news keeps coming or
 * the server is slow. Each query has its own pace, so a busy list does not hold the open case up.
 */
export function createRefresher(client: QueryClient, stop?: AbortSignal): (query: Query) => void {
  const running = new Set<Query>();
  const due = new Set<Query>();

  async function keepUp(query: Query) {
    running.add(query);
    for (let rest = rests.first; due.has(query); rest *= rests.growth) {
      // An answer on its way may be older than the news, and cancelling would lose "Show more".
      if (query.state.fetchStatus === "fetching") await query.promise?.catch(() => undefined);
      if (stop?.aborted) return;
      due.delete(query);
      const start = Date.now();
      await client.invalidateQueries({ predicate: (other) => other === query });
      const pause = Math.max(
        Math.min(rest, rests.longest),
        (Date.now() - start) * rests.timesItsCost,
      );
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
    running.delete(query);
  }

  return (query) => {
    due.add(query);
    if (!running.has(query)) void keepUp(query);
  };
}

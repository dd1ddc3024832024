const minuteMs = 60_000;

/** A rate limit counts the requests of each minute on the clock. */
export function startOfMinute(now: Date): Date {
  return new Date(now.getTime() - (now.getTime() % minuteMs));
}

export type RateVerdict = { kind: "serve" } | { kind: "wait"; seconds: number };

export function judgeRate(servedThisMinute: number, limit: number | null, now: Date): RateVerdict {
  if (limit === null || servedThisMinute < limit) return { kind: "serve" };
  return { kind: "wait", seconds: Math.ceil((minuteMs - (now.getTime() % minuteMs)) / 1000) };
}

/** How many requests a server serves before it tells the others: a tenth of the limit. */
export function batchSize(limit: number | null): number {
  return limit === null ? Number.POSITIVE_INFINITY : Math.ceil(limit / 10);
}

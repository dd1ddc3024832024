import type { AnyTRPCProcedure } from "@trpc/server";
import type { Context } from "hono";
import { routePath } from "hono/route";
import type { Arrival } from "../network/request-facts.ts";
import { appRouter } from "../router.ts";
import type { Services } from "../services.ts";

const slowMs = 1000;
const trpcPath = "/api/trpc/";

// Typed as nested routers, but keyed by whole names such as `cases.upload`.
const procedures = appRouter._def.procedures as unknown as Record<string, AnyTRPCProcedure>;
const procedureTypes = new Map(
  Object.entries(procedures).map(([name, procedure]) => [name, procedure._def.type]),
);

/** Gives each answer its line in the log and its count. A stream counts as answered when it starts. */
export function recordAnswers({
  observer,
}: Services): (c: Context, arrival: Arrival, ms: number) => void {
  const unavailable = { loggedAt: Number.NEGATIVE_INFINITY, skipped: 0 };

  return (c, { log, address, appId }, ms) => {
    const { method, path } = c.req;
    const { status } = c.res;
    observer?.answered({ method, route: routeOf(c), status }, ms / 1000);

    const level = status >= 400 || ms >= slowMs || isWrite(method, path) ? "info" : "debug";
    if (!log.isLevelEnabled(level)) return;
    let skipped: number | undefined;
    // In an outage or an overload every request fails alike, and one line a second says as much.
    if (status === 503) {
      if (performance.now() - unavailable.loggedAt < 1000) return void unavailable.skipped++;
      skipped = unavailable.skipped || undefined;
      Object.assign(unavailable, { loggedAt: performance.now(), skipped: 0 });
    }
    const line = {
      method,
      route: routeOf(c),
      // A path that was refused may hold anything, such as a token in place of its id.
      path: status < 400 && path.startsWith("/api/v1/") ? path : undefined,
      status,
      code: log.problemCode,
      ms: Math.floor(ms),
      address,
      appId,
      skipped,
    };
    log[level](line, "request");
  };
}

/** The pattern, or one procedure's own path: a set that no caller can add to. */
function routeOf(c: Context): string {
  const { path } = c.req;
  if (path.startsWith(trpcPath) && procedureTypes.has(path.slice(trpcPath.length))) return path;
  // The front door is the first to match.
  return routePath(c, 1) || "/*";
}

function isWrite(method: string, path: string): boolean {
  if (method === "GET" || method === "HEAD" || method === "OPTIONS") return false;
  if (!path.startsWith(trpcPath)) return true;
  // A query may come by POST too.
  const names = path.slice(trpcPath.length).split(",");
  return names.some((name) => procedureTypes.get(name) === "mutation");
}

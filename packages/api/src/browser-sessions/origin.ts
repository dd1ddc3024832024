import type { RequestFacts } from "../callers/caller.ts";
import { Problem } from "../errors/problem.ts";

/** A browser adds the cookie to other sites' requests too; only `Origin` tells them apart. */
export function requireOwnOrigin({ headers, origin: own }: RequestFacts): void {
  const origin = URL.parse(headers.get("origin") ?? "");
  if (origin && (origin.origin === own || origin.host === headers.get("host"))) return;
  throw new Problem(
    "forbidden",
    "This request's Origin is not this server. Use the dashboard, or send tokens instead.",
  );
}

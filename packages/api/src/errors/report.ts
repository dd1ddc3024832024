import { isDatabaseAway } from "@fieldcase/db";
import { DrizzleQueryError } from "drizzle-orm";
import type { Logger } from "pino";
import { challenge } from "../tokens/challenge.ts";
import { type Problem, toProblem } from "./problem.ts";

/** Logs a failure of the server's own, and adds the headers that go with any problem. */
export function reportProblem(problem: Problem, log: Logger, headers: Headers): void {
  if (problem.code === "internal_error") log.error(forLog(problem.cause), "request failed");
  else if (problem.cause) warnOf(problem.cause, log, "request refused for now");
  if (problem.body.status === 401) headers.set("WWW-Authenticate", challenge(problem.code));
  if (problem.code === "insufficient_scope") {
    const scope = problem.members.scope ? `, scope="${problem.members.scope}"` : "";
    headers.set("WWW-Authenticate", `Bearer error="insufficient_scope"${scope}`);
  }
  if (problem.members.retryAfter) headers.set("Retry-After", String(problem.members.retryAfter));
}

export function problemResponse(error: unknown, log: Logger, headers = new Headers()): Response {
  const problem = toProblem(error);
  reportProblem(problem, log, headers);
  headers.set("Content-Type", "application/problem+json");
  return new Response(JSON.stringify(problem.body), { status: problem.body.status, headers });
}

let outageLoggedAt = Number.NEGATIVE_INFINITY;

/** An outage fails every request and every loop alike, so it gets one line in ten seconds. */
export function warnOf(cause: unknown, log: Logger, message: string, fields: object = {}): void {
  if (isDatabaseAway(cause)) {
    if (performance.now() - outageLoggedAt < 10_000) return;
    outageLoggedAt = performance.now();
  }
  log.warn({ ...forLog(cause), ...fields }, message);
}

/** A failed query's error quotes its parameters, which hold users' answers. */
export function forLog(cause: unknown): { error: string; query?: string } {
  if (cause instanceof DrizzleQueryError) return { ...forLog(cause.cause), query: cause.query };
  return { error: cause instanceof Error ? (cause.stack ?? cause.message) : String(cause) };
}

import { isDatabaseAway } from "@fieldcase/db";
import { DrizzleQueryError } from "drizzle-orm";
import { type Log, RequestLog } from "../monitoring/log.ts";
import { challenge } from "../tokens/challenge.ts";
import { failureDetail, type Problem, toProblem } from "./problem.ts";

/** Logs a failure of the server's own, and adds the headers that go with any problem. */
export function reportProblem(problem: Problem, log: Log, headers: Headers): void {
  if (log instanceof RequestLog) {
    log.problemCode = problem.code;
    if (problem.code === "internal_error") problem.detail = failureDetail(log.requestId);
  }
  if (problem.code === "internal_error") log.error(forLog(problem.cause), "request failed");
  else if (problem.cause) warnOf(problem.cause, log, "request refused for now");
  if (problem.body.status === 401) headers.set("WWW-Authenticate", challenge(problem.code));
  if (problem.code === "insufficient_scope") {
    const scope = problem.members.scope ? `, scope="${problem.members.scope}"` : "";
    headers.set("WWW-Authenticate", `Bearer error="insufficient_scope"${scope}`);
  }
  if (problem.members.retryAfter) headers.set("Retry-After", String(problem.members.retryAfter));
}

export function problemResponse(error: unknown, log: Log, headers = new Headers()): Response {
  const problem = toProblem(error);
  reportProblem(problem, log, headers);
  headers.set("Content-Type", "application/problem+json");
  return new Response(JSON.stringify(problem.body), { status: problem.body.status, headers });
}

let outageLoggedAt = Number.NEGATIVE_INFINITY;

/** An outage fails every request and every loop alike, so it gets one line in ten seconds. */
export function warnOf(cause: unknown, log: Log, message: string, fields: object = {}): void {
  if (isDatabaseAway(cause)) {
    if (performance.now() - outageLoggedAt < 10_000) return;
    outageLoggedAt = performance.now();
  }
  log.warn({ ...forLog(cause), ...fields }, message);
}

/** A failed query's error quotes its parameters, which hold users' answers. */
export function forLog(cause: unknown): { error: string; query?: string } {
  if (cause instanceof DrizzleQueryError) return { ...forLog(cause.cause), query: cause.query };
  if (!(cause instanceof Error)) return { error: String(cause) };
  if (isDatabaseAway(cause)) return { error: reasonOf(cause) };
  const text = cause.stack ?? cause.message;
  // So do PostgreSQL's data exceptions and `JSON.parse`, in their messages.
  const quotesInput =
    cause instanceof SyntaxError || ("code" in cause && /^22...$/.test(String(cause.code)));
  return { error: quotesInput ? text.replace(/".*"/s, '"…"') : text };
}

/** Where an outage struck says nothing about it, so this leaves the stack out. */
function reasonOf({ cause, message }: Error): string {
  return cause instanceof Error ? reasonOf(cause) : message;
}

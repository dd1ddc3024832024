import { randomUUID } from "node:crypto";
import { Problem } from "../errors/problem.ts";
import type { Log } from "../monitoring/log.ts";
import { refusalResponse } from "./refusal.ts";

/** The only answers of a server that has its port but not yet its database. */
export function answerWhileStarting(request: Request, log: Log): Response {
  const { pathname } = new URL(request.url);
  const starting = new Problem("unavailable", "Fieldcase is starting.", { retryAfter: 1 });
  const response =
    pathname === "/livez"
      ? Response.json({ status: "ok" })
      : refusalResponse(pathname, starting, log);
  response.headers.set("X-Request-Id", randomUUID());
  return response;
}

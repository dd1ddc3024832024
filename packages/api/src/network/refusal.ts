import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import type { Problem } from "../errors/problem.ts";
import { problemResponse, reportProblem } from "../errors/report.ts";
import type { Log } from "../monitoring/log.ts";
import { oauthErrorResponse } from "../oauth/oauth-error.ts";

/** Turns a request away before any route has seen it, in the shape that its caller can read. */
export function refusalResponse(path: string, refusal: Problem, log: Log): Response {
  const headers = new Headers({ "Cache-Control": "no-store" });
  if (path.startsWith("/oauth/")) return oauthErrorResponse(refusal, log, headers);
  if (!path.startsWith("/api/trpc/")) return problemResponse(refusal, log, headers);
  reportProblem(refusal, log, headers);
  const problem = refusal.body;
  // tRPC's client takes one error as the answer to every call of a batch.
  const error = {
    code: TRPC_ERROR_CODES_BY_KEY.INTERNAL_SERVER_ERROR,
    message: problem.detail,
    data: { code: problem.code, httpStatus: problem.status, problem },
  };
  return Response.json({ error }, { status: problem.status, headers });
}

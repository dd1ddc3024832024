import type { ProblemCode } from "../errors/catalogue.ts";
import { type Problem, toProblem } from "../errors/problem.ts";
import { reportProblem } from "../errors/report.ts";
import type { Log } from "../monitoring/log.ts";

/** RFC 6749 section 5.2. */
export class OAuthError extends Error {
  readonly error: string;
  readonly status: number;

  constructor(error: string, description: string, status = 400) {
    super(description);
    this.error = error;
    this.status = status;
  }
}

export function invalidClient(): OAuthError {
  return new OAuthError("invalid_client", "Client Authentication Failed", 401);
}

/** A client answers this by dropping its tokens, so nothing that may pass must look like it. */
export function invalidGrant(description: string): OAuthError {
  return new OAuthError("invalid_grant", description);
}

const inOAuthWords: Partial<Record<ProblemCode, [error: string, status: number]>> = {
  invalid_user_token: ["invalid_grant", 400],
  user_token_expired: ["invalid_grant", 400],
  invalid_dpop_proof: ["invalid_dpop_proof", 400],
  use_dpop_nonce: ["use_dpop_nonce", 400],
  app_update_required: ["unauthorized_client", 403],
  app_suspended: ["temporarily_unavailable", 403],
  rate_limited: ["temporarily_unavailable", 429],
  unavailable: ["temporarily_unavailable", 503],
  internal_error: ["server_error", 500],
};

/** A refusal that the rest of the API gives too keeps its `code` and members. */
export function oauthErrorResponse(thrown: unknown, log: Log, headers: Headers): Response {
  if (thrown instanceof OAuthError) return respond(thrown, headers);
  const problem: Problem = toProblem(thrown);
  reportProblem(problem, log, headers);
  const [error, status] = inOAuthWords[problem.code] ?? ["invalid_request", problem.body.status];
  const members = { code: problem.code, ...problem.members };
  return respond(new OAuthError(error, problem.detail, status), headers, members);
}

function respond({ error, message, status }: OAuthError, headers: Headers, members = {}): Response {
  if (status === 401) headers.set("WWW-Authenticate", 'Basic realm="fieldcase"');
  else headers.delete("WWW-Authenticate");
  const body = { error, error_description: printable(message), ...members };
  return Response.json(body, { status, headers });
}

/** The RFC allows a description only printable ASCII, without quotes and backslashes. */
function printable(description: string): string {
  return description.replace(/[^ -~]|["\\]/g, "'");
}

import { type Conflict, childPointer, type Fault } from "@fieldcase/core";
import { isDatabaseAway } from "@fieldcase/db";
import { TRPCError } from "@trpc/server";
import { ZodError } from "zod";
import type { CaseView, LockView } from "../cases/schemas.ts";
import type { Remark } from "../configurations/form-file.ts";
import { catalogue, type ProblemCode } from "./catalogue.ts";

export type ProblemMembers = {
  errors?: Fault[];
  /** For a form file: its `errors` in words, each with its question and place. */
  remarks?: Remark[];
  conflicts?: Conflict[];
  case?: CaseView;
  lock?: LockView;
  heldEditId?: string;
  minAppVersion?: string;
  /** The scope that the call takes. */
  scope?: string;
  /** Seconds; also sent as `Retry-After`. */
  retryAfter?: number;
};

/** RFC 9457. */
export type ProblemBody = ProblemMembers & {
  type: string;
  title: string;
  status: number;
  code: ProblemCode;
  detail: string;
};

/** An error that the caller is meant to read. `detail` says what to do next. */
export class Problem extends Error {
  readonly code: ProblemCode;
  detail: string;
  readonly members: ProblemMembers;

  constructor(code: ProblemCode, detail: string, members: ProblemMembers = {}) {
    super(detail);
    this.code = code;
    this.detail = detail;
    this.members = members;
  }

  get body(): ProblemBody {
    const { code, detail, members } = this;
    return { type: `urn:fieldcase:error:${code}`, ...catalogue[code], code, detail, ...members };
  }
}

/** Anything unforeseen becomes `internal_error`, whose cause is for the log alone. */
export function toProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof TRPCError && error.cause instanceof Problem) return error.cause;
  if (error instanceof TRPCError && error.code !== "INTERNAL_SERVER_ERROR") {
    if (error.cause instanceof ZodError) return invalidInput(error.cause);
    return new Problem(error.code === "NOT_FOUND" ? "not_found" : "invalid_request", error.message);
  }
  if (sqlStateOf(error) === deadlock) {
    const detail = "This request collided with another, and changed nothing. Send it again.";
    return new Problem("unavailable", detail, { retryAfter: 1 });
  }
  const problem = isDatabaseAway(error)
    ? databaseAway()
    : new Problem("internal_error", failureDetail());
  problem.cause = error instanceof TRPCError ? (error.cause ?? error) : error;
  return problem;
}

export function failureDetail(requestId?: string): string {
  const where = requestId ? `its log, under the request id ${requestId}` : "its log";
  return `The server failed to handle this request. Try again later; the cause is in ${where}.`;
}

export function databaseAway(): Problem {
  const detail =
    "The database is away. Send the request again later; a write may have been applied already.";
  return new Problem("unavailable", detail, { retryAfter: 5 });
}

const deadlock = "40P01";
export const uniqueViolation = "23505";

export function sqlStateOf(error: unknown): unknown {
  if (!(error instanceof Error)) return undefined;
  return error.cause ? sqlStateOf(error.cause) : "code" in error && error.code;
}

export function invalidInput(error: ZodError): Problem {
  const errors = error.issues.slice(0, 100).map(({ path, message }) => ({
    path: path.reduce<string>((pointer, step) => childPointer(pointer, String(step)), ""),
    message,
  }));
  return new Problem("invalid_request", describeFaults(errors), { errors });
}

/** The first few faults as one line. */
export function describeFaults(faults: Fault[]): string {
  const shown = faults
    .slice(0, 3)
    .map(({ path, message }) => (path ? `${path.slice(1, 200)}: ${message}` : message));
  const rest = faults.length - shown.length;
  return shown.join("; ") + (rest > 0 ? `; and ${rest} more` : "");
}

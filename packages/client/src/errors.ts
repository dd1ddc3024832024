import type { Conflict, Fault } from "@fieldcase/core";

/** The client's own codes. A refusal by the server keeps the code that docs/errors.md gives it. */
export type ErrorCode =
  /** No answer, or one that is not Fieldcase's. */
  | "offline"
  | "timeout"
  | "aborted"
  /** Nobody is signed in, or the sign-in has expired or was revoked. */
  | "sign_in_required"
  /** Another tab has signed somebody else in. `session()` takes note of it. */
  | "user_changed"
  | "storage_full"
  | "not_found"
  | "invalid_case_data"
  | "invalid_image"
  | "too_large"
  /** The answers are not the ones that the user saw. */
  | "case_changed"
  | "invalid_status"
  | "invalid_request"
  | "invalid_credentials"
  | "totp_required"
  | "invalid_totp"
  | "invalid_grant"
  | "invalid_client"
  | (string & {});

type Details = {
  faults?: Fault[];
  conflicts?: Conflict[];
  status?: number;
  retryAt?: Date;
  cause?: unknown;
};

export class ClientError extends Error {
  override readonly name = "ClientError";
  readonly code: ErrorCode;
  /** For `invalid_case_data`: each answer at fault. */
  readonly faults: Fault[];
  /** For `case_changed`: what is still in dispute. */
  readonly conflicts: Conflict[];
  /** The HTTP status, where the server refused. */
  readonly status: number | undefined;
  /** From the server's `Retry-After`. */
  readonly retryAt: Date | undefined;

  constructor(code: ErrorCode, message: string, details: Details = {}) {
    super(message, { cause: details.cause });
    this.code = code;
    this.faults = details.faults ?? [];
    this.conflicts = details.conflicts ?? [];
    this.status = details.status;
    this.retryAt = details.retryAt;
  }
}

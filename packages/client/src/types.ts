import type { Configuration, Conflict, Fault, HoldReason, JsonObject } from "@fieldcase/core";
import type { ClientError } from "./errors.ts";
import type { Storage } from "./storage/storage.ts";

export type ClientOptions = {
  /** The server's origin, such as `https://cases.example.org`. */
  url: string;
  clientId: string;
  /** Needed to sign in by password. */
  clientSecret?: string;
  storage: Storage;
  device?: { name?: string; platform?: string; appVersion?: string };
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  now?: () => Date;
  /** Unguessable bytes. By default from `crypto.getRandomValues`. */
  random?: (length: number) => Uint8Array;
  /** Milliseconds that one request may take, its body included. 60,000 by default. */
  timeout?: number;
  /** Cases in one page of the feed. 100 by default. */
  pageSize?: number;
  /** Bytes of a photo in one request. 256 KiB by default. */
  chunkSize?: number;
};

export type Credentials = { email: string; password: string; totp?: string };

export type OAuthOptions = { redirectUri: string; scope?: string };

export type User = { id: string; email: string; name: string; role: string };

export type Session = {
  user: User;
  deviceId: string;
  /** Once `ended` by expiry or revocation, work goes on offline until the user signs in again. */
  state: "active" | "ended";
};

/** A questionnaire's newest edition, and all of them, oldest first. */
export type Form = Configuration & { editions: Configuration[] };

export type Refusal = { code: string; message: string; faults: Fault[] };

export type CaseState =
  /** The server has the answers, their photos and any submit. */
  | { kind: "synced" }
  | { kind: "unsent" }
  /** The server keeps the edit apart. `resolve`, `discard`, or leave it to the staff. */
  | { kind: "conflict"; conflicts: Conflict[]; theirs: JsonObject }
  /** The server keeps the edit apart. `retry`, `discard`, or leave it to the staff. */
  | { kind: "held"; reason: Exclude<HoldReason, "conflict"> }
  /** The server kept nothing of it. `edit`, `retry` or `discard`. */
  | ({ kind: "refused"; what: "edit" | "submit" | "photo" } & Refusal);

export type ReviewComment = {
  revision: number;
  /** `submitted`, `published` or `returned`. */
  outcome: string;
  author: { id: string; name: string };
  text: string;
  /** A JSON Pointer, where the comment is on one answer. */
  path?: string;
  createdAt: string;
};

export type Case = {
  id: string;
  configuration: string;
  /** The edition that `data` is in. */
  edition: string;
  /** Null until the server has the case, like `revision`. */
  code: string | null;
  revision: number | null;
  name: string | null;
  /** As the server last told it. */
  status: "draft" | "submitted" | "active" | "superseded";
  /** A submit waits to be sent. */
  submitting: boolean;
  /** With this device's unsent edits. */
  data: JsonObject;
  state: CaseState;
  /** Oldest first. */
  comments: ReviewComment[];
  updatedAt: string;
};

/** By default a new UUID, and the newest edition. */
export type CreateOptions = { id?: string; edition?: string };

export type Edit = {
  /** What the form started from: the `to` of its last save, or else the case's `data`. */
  from: JsonObject;
  to: JsonObject;
  /** The edition that the form shows. By default the case's. */
  edition?: string;
};

export type Progress = {
  step: "configurations" | "cases" | "changes" | "photos";
  /** Cases, or bytes of photos. */
  done: number;
  /** Not known for `changes`. */
  total?: number;
};

export type SyncOptions = {
  onProgress?: (progress: Progress) => void;
  signal?: AbortSignal;
  /** Passes over the client's own back-off, as for a Sync button. `Retry-After` still holds. */
  force?: boolean;
};

export type SyncReport = {
  /** `done`: all that could go has gone. `retry`: call again at `retryAt`. */
  outcome: "done" | "retry" | "sign_in_required" | "aborted";
  retryAt?: Date;
  /** Why it is not `done`. */
  error?: ClientError;
  /** Writes that the server answered, changes taken from the feed, and photos finished. */
  sent: number;
  received: number;
  photos: number;
  /** Cases still `unsent`, and cases in `conflict`, `held` or `refused`. */
  unsent: number;
  needAttention: number;
};

export type PhotoSize = "thumb" | "large" | "original";

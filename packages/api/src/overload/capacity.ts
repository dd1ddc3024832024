import { Problem } from "../errors/problem.ts";

/** What one server takes on at once. A client is an address, which may be a whole office. */
export const defaultCapacity = {
  /** Requests that wait for the server, not counting those that wait for their client's bytes. */
  requests: 2048,
  /** Unanswered requests of either kind. */
  requestsOfClient: 1024,
  /** Large bodies that are held in memory. */
  bodyBytes: 64 * 2 ** 20,
  bodyBytesOfClient: 16 * 2 ** 20,
  /** How long a large body waits, unread, for room. */
  bodyWaitMs: 20_000,
};

export type Capacity = typeof defaultCapacity;

/** The pause varies, so that those who were refused together do not come back together. */
export function overloaded(): Problem {
  const detail = "The server is too busy, and has changed nothing. Send the request again later.";
  return new Problem("unavailable", detail, { retryAfter: 1 + Math.floor(Math.random() * 5) });
}

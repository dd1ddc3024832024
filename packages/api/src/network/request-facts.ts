import type { Log, RequestLog } from "../monitoring/log.ts";
import type { Services } from "../services.ts";
import { type Connection, describeConnection } from "./connection.ts";

export type RequestFacts = {
  headers: Headers;
  method: string;
  /** The client's, behind any trusted proxies. Empty for the command line. */
  address: string;
  /** This server's origin and the request's URL, as the outside world sees them. */
  origin: string;
  url: string;
  secure: boolean;
  /** Sent with the answer, also when that is an error. */
  responseHeaders: Headers;
};

/** What a `Request` cannot say of itself. */
export type Arrival = Pick<Connection, "address" | "origin"> & {
  log: RequestLog;
  /** Known once its tokens have been checked. */
  appId: string | undefined;
  /** Waits until a large body may be held in memory, as it then may until the answer. */
  makeRoom(bytes: number): Promise<void>;
};

export const arrivals = new WeakMap<Request, Arrival>();

/** The log that names this request in each line. */
export function logOf({ log }: Services, request: Request): Log {
  return arrivals.get(request)?.log ?? log;
}

export function requestFacts(
  { settings }: Services,
  incoming: Request,
  responseHeaders: Headers,
): RequestFacts {
  const { headers, method } = incoming;
  const { address, origin } = arrivals.get(incoming) ?? describeConnection(settings, incoming, {});
  const url = origin + incoming.url.slice(incoming.url.indexOf("/", "https://".length));
  const secure = origin.startsWith("https:");
  return { headers, method, address, origin, url, secure, responseHeaders };
}

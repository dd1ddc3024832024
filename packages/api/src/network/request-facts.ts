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

/** What a `Request` cannot say of itself. `appId` is known once its tokens have been checked. */
export const arrivals = new WeakMap<Request, Connection & { appId?: string | undefined }>();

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

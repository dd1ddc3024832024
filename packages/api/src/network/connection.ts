import type { Settings } from "../services.ts";
import { isLoopback, isWithin, parseAddress } from "./addresses.ts";

/** How a request reached the server, seen through any trusted proxies. */
export type Connection = {
  address: string;
  /** The server's own, as the outside world sees it. */
  origin: string;
  /** It crossed a network as plain text. */
  isExposed: boolean;
  /** Its last hop was a trusted proxy. */
  isProxied: boolean;
};

export function describeConnection(
  { trustedProxies, publicUrl }: Pick<Settings, "trustedProxies" | "publicUrl">,
  { url, headers }: Pick<Request, "url" | "headers">,
  socket: { remoteAddress?: string | undefined; encrypted?: boolean },
): Connection {
  const peer = (socket.remoteAddress ?? "").replace(/^::ffff:(?=\d+\.)/, "");
  const forwarded = isWithin(peer, trustedProxies) ? headers : undefined;
  const address = clientBehind(peer, forwarded?.get("x-forwarded-for"), trustedProxies);
  const scheme = lastOf(forwarded?.get("x-forwarded-proto"))?.toLowerCase();
  const isEncrypted = scheme ? scheme === "https" : socket.encrypted === true;
  const host = lastOf(forwarded?.get("x-forwarded-host")) ?? url.split("/", 3)[2];
  return {
    address,
    origin: publicUrl ?? `${isEncrypted ? "https" : "http"}://${host}`,
    isExposed: !isEncrypted && !isLoopback(address),
    isProxied: forwarded !== undefined,
  };
}

/** Each proxy appends its own peer, so whatever stands left of the first stranger is made up. */
function clientBehind(peer: string, hops: string | null | undefined, proxies: string[]): string {
  let client = peer;
  for (const hop of hops?.split(",").reverse() ?? []) {
    const address = parseAddress(hop.trim());
    if (!address) break;
    client = String(address);
    if (!isWithin(client, proxies)) break;
  }
  return client;
}

function lastOf(list: string | null | undefined): string | undefined {
  return list?.split(",").at(-1)?.trim() || undefined;
}

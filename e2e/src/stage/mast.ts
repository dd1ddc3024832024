import { once } from "node:events";
import { createServer, request } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";

/** A phone's only way to the server. Unlike Playwright's offline mode, it also stops a service worker. */
export type Mast = {
  url: string;
  isUp: boolean;
  /** Changes the bodies of these paths on their way to the phone. */
  rewrites: Map<string, (body: string) => string>;
  /** The requests that have passed. */
  log: { path: string; hasCookie: boolean }[];
  close(): void;
};

export async function raiseMast(serverUrl: string): Promise<Mast> {
  const proxy = createServer((incoming, outgoing) => {
    if (!mast.isUp) return void incoming.socket.destroy();
    const { url: path = "/", method, headers } = incoming;
    mast.log.push({ path, hasCookie: "cookie" in headers });
    const rewrite = mast.rewrites.get(path);
    if (rewrite) Object.assign(headers, { "accept-encoding": "identity", "if-none-match": "" });
    const onward = request(serverUrl + path, { method, headers }, async (reply) => {
      if (rewrite) delete reply.headers["content-length"];
      outgoing.writeHead(reply.statusCode ?? 502, reply.headers);
      if (rewrite) outgoing.end(rewrite(String(await buffer(reply))));
      else reply.pipe(outgoing);
    });
    incoming.pipe(onward).on("error", () => outgoing.destroy());
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const mast: Mast = {
    url: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
    isUp: true,
    rewrites: new Map(),
    log: [],
    close: () => proxy.close().closeAllConnections(),
  };
  return mast;
}

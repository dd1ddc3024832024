import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { type AddressInfo, isIPv6 } from "node:net";
import { getRequestListener } from "@hono/node-server";
import type { Tls } from "./tls.ts";

const DRAIN_MS = 10_000;
const LONGEST_REQUEST_MS = 2 * 3_600_000;
const LONGEST_SILENCE_MS = 5 * 60_000;

type Fetch = Parameters<typeof getRequestListener>[0];

export interface Listener extends AsyncDisposable {
  url: string;
  /** Starts serving. Until then every request, /healthz included, is answered with 503. */
  open(fetch: Fetch): void;
  /** Frees the port at once and gives the requests under way ten seconds to finish. */
  drain(): Promise<void>;
}

export async function listen(host: string, port: number, tls?: Tls): Promise<Listener> {
  let handle: RequestListener = (_request, response) => {
    response.writeHead(503, { "Retry-After": "1", "Content-Type": "text/plain" });
    response.end("Fieldcase is starting.\n");
  };
  const answer: RequestListener = (request, response) => handle(request, response);
  const server = tls ? createTlsServer(tls, answer) : createServer(answer);
  // A photo on a slow line takes longer than Node's five minutes, so silence is what ends a request.
  server.requestTimeout = LONGEST_REQUEST_MS;
  server.timeout = LONGEST_SILENCE_MS;
  await once(server.listen(port, host), "listening").catch((error) => {
    throw new Error(explain(error, host, port));
  });

  async function drain(): Promise<void> {
    if (!server.listening) return;
    const sweep = setInterval(() => server.closeIdleConnections(), 50);
    const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    await once(server.close(), "close");
    clearInterval(sweep);
    clearTimeout(deadline);
  }

  return {
    url: `${tls ? "https" : "http"}://${reachableName(host)}:${(server.address() as AddressInfo).port}`,
    open(fetch) {
      handle = getRequestListener(fetch);
    },
    drain,
    [Symbol.asyncDispose]: drain,
  };
}

function reachableName(host: string): string {
  if (host === "0.0.0.0" || host === "::") return "127.0.0.1";
  return isIPv6(host) ? `[${host}]` : host;
}

function explain(error: NodeJS.ErrnoException, host: string, port: number): string {
  switch (error.code) {
    case "EADDRINUSE":
      return `Port ${port} is already in use. Choose another with --port.`;
    case "EACCES":
      return `This user may not listen on port ${port}. Choose another with --port.`;
    default:
      return `Cannot listen on ${host} (${error.code}). Check --host.`;
  }
}

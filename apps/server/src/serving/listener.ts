import { once } from "node:events";
import { createServer, type RequestListener, ServerResponse } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { type AddressInfo, isIPv6, Server as NetServer } from "node:net";
import { getRequestListener } from "@hono/node-server";
import type { Tls } from "./tls.ts";

const DRAIN_MS = 10_000;
const IDLE_GRACE_MS = 250;
const LONGEST_REQUEST_MS = 2 * 3_600_000;
const LONGEST_SILENCE_MS = 5 * 60_000;
/** Past the minute that most proxies keep a connection, so that none is closed as they use it. */
const KEEP_ALIVE_MS = 75_000;
const BACKLOG = 4096;

type Fetch = Parameters<typeof getRequestListener>[0];

export interface Place {
  host: string;
  port: number;
  tls?: Tls | undefined;
  /** The settings to blame if it cannot be had. */
  names: { host: string; port: string };
}

export interface Listener extends AsyncDisposable {
  url: string;
  /** Answers with this from now on. */
  open(fetch: Fetch): void;
  /** Frees the port at once and gives the requests under way ten seconds to finish. */
  drain(): Promise<void>;
}

export async function listen(place: Place, first: Fetch): Promise<Listener> {
  const { host, port, tls } = place;
  let handle: RequestListener = getRequestListener(first);
  let isDraining = false;

  /** Tells the client to close, also where the request came before the drain began. */
  class Answer extends ServerResponse {
    override writeHead(...parts: [number, ...unknown[]]): this {
      if (isDraining) this.shouldKeepAlive = false;
      return super.writeHead(...(parts as [number]));
    }
  }

  const options = { ServerResponse: Answer as typeof ServerResponse, ...tls };
  const answer: RequestListener = (request, response) => handle(request, response);
  const server = tls ? createTlsServer(options, answer) : createServer(options, answer);
  // A photo on a slow line takes longer than Node's five minutes, so silence is what ends a request.
  server.requestTimeout = LONGEST_REQUEST_MS;
  server.timeout = LONGEST_SILENCE_MS;
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  await once(server.listen({ port, host, backlog: BACKLOG }), "listening").catch((error) => {
    throw new Error(explain(error, place));
  });

  async function drain(): Promise<void> {
    if (!server.listening) return;
    isDraining = true;
    // HTTP's own `close` cuts idle connections at once, and with them a request that is on its way.
    NetServer.prototype.close.call(server);
    const closeIdle = (): void => server.closeIdleConnections();
    // Timers run before sockets are read, so a busy process first looks at what has arrived.
    const sweep = setInterval(() => setImmediate(closeIdle), IDLE_GRACE_MS);
    const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    await once(server, "close");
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

function explain(error: NodeJS.ErrnoException, { host, port, names }: Place): string {
  switch (error.code) {
    case "EADDRINUSE":
      return `Port ${port} is already in use. Choose another with ${names.port}.`;
    case "EACCES":
      return `This user may not listen on port ${port}. Choose another with ${names.port}.`;
    default:
      return `Cannot listen on ${host} (${error.code}). Check ${names.host}.`;
  }
}

import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { type Answer, answerReader, type Reader } from "./answer.ts";

export type Request = {
  method: "GET" | "POST" | "PUT";
  path: string;
  /** Whole lines, each ending in CRLF. */
  headers?: string;
  /** JSON, in pieces, so that what never changes is encoded once. */
  body?: Buffer[];
};

const patienceMs = 120_000;

/**
 * One keep-alive HTTP/1.1 connection. The driver shares its cores with what it measures, and
 * Node's own clients cost about as much per request as the floor does.
 */
export class Connection {
  /** Of every answer so far, in milliseconds. */
  readonly latencies: number[] = [];
  readonly #socket: Socket;
  readonly #host: string;
  #waiting?: PromiseWithResolvers<Answer> & { read: Reader; since: number };

  static async open(url: string): Promise<Connection> {
    const { hostname, port, host } = new URL(url);
    const socket = connect({ host: hostname, port: Number(port), noDelay: true });
    await once(socket, "connect");
    return new Connection(socket, host);
  }

  private constructor(socket: Socket, host: string) {
    this.#socket = socket;
    this.#host = host;
    socket.setTimeout(patienceMs, () => socket.destroy(new Error(`${host} does not answer.`)));
    socket.on("error", (error) => this.#waiting?.reject(error));
    socket.on("close", () => this.#waiting?.reject(new Error(`${host} closed the connection.`)));
    socket.on("data", (bytes: Buffer) => {
      const waiting = this.#waiting;
      const answer = waiting?.read(bytes);
      if (!waiting || !answer) return;
      this.latencies.push(performance.now() - waiting.since);
      this.#waiting = undefined;
      waiting.resolve(answer);
    });
  }

  send({ method, path, headers = "", body }: Request): Promise<Answer> {
    if (this.#socket.destroyed) throw new Error(`${this.#host} closed the connection.`);
    const length = body?.reduce((sum, piece) => sum + piece.length, 0);
    const content = body ? `Content-Type: application/json\r\nContent-Length: ${length}\r\n` : "";
    const since = performance.now();
    this.#waiting = { ...Promise.withResolvers<Answer>(), read: answerReader(), since };
    this.#socket.cork();
    this.#socket.write(
      `${method} ${path} HTTP/1.1\r\nHost: ${this.#host}\r\n${headers}${content}\r\n`,
    );
    for (const piece of body ?? []) this.#socket.write(piece);
    this.#socket.uncork();
    return this.#waiting.promise;
  }

  [Symbol.dispose](): void {
    this.#socket.destroy();
  }
}

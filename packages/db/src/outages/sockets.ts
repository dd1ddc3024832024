import { once } from "node:events";
import { connect, type Socket } from "node:net";
import type { Options, ParsedOptions } from "postgres";
import { DatabaseAway } from "./away.ts";

type SocketLike = Awaited<ReturnType<NonNullable<Options<Record<string, never>>["socket"]>>>;

const readBuffer = Buffer.allocUnsafe(65_536);

/** A pool's sockets. The driver would wait on a silent one for as long as TCP does. */
export class Sockets {
  readonly #open = new Map<Socket, { bytesRead: number; silentFor: number }>();

  get size(): number {
    return this.#open.size;
  }

  async connect(options: ParsedOptions, host: string, port: number): Promise<SocketLike> {
    const target = options.path ? { path: options.path } : { host, port, noDelay: true };
    // Reading past the stream machinery is faster, but leaves TLS nothing to read.
    const onread = {
      buffer: readBuffer,
      callback(length: number): boolean {
        socket.emit("data", Buffer.from(readBuffer.subarray(0, length)));
        return true;
      },
    };
    const socket = connect(options.ssl ? target : { ...target, onread });
    this.#open.set(socket, { bytesRead: 0, silentFor: 0 });
    socket.on("close", () => this.#open.delete(socket));
    // The driver's own listener comes only after this function has returned.
    socket.on("error", () => {});
    try {
      const signal = AbortSignal.timeout((options.connect_timeout || 30) * 1000);
      await once(socket, "connect", { signal });
      // The driver's type for `end` fits none of Node's overloads.
      return socket as SocketLike;
    } catch (cause) {
      socket.destroy();
      throw new DatabaseAway("No connection could be made", { cause });
    }
  }

  /** Call it once a tick. Cuts those silent for `limit` ticks, and says if any other has spoken. */
  listen(limit: number): boolean {
    let hasSpoken = false;
    for (const [socket, heard] of this.#open) {
      heard.silentFor = socket.bytesRead === heard.bytesRead ? heard.silentFor + 1 : 0;
      heard.bytesRead = socket.bytesRead;
      hasSpoken ||= heard.silentFor === 0;
      if (heard.silentFor >= limit) socket.destroy(new DatabaseAway("A connection went silent"));
    }
    return hasSpoken;
  }

  /** Fails whatever is under way on them. PostgreSQL rolls their transactions back. */
  cut(reason: DatabaseAway): void {
    for (const socket of this.#open.keys()) socket.destroy(reason);
  }
}

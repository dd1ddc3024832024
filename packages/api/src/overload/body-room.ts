import type { Observer } from "../monitoring/observer.ts";
import { type Capacity, overloaded } from "./capacity.ts";

/** A body up to this size needs no room: the limit on requests bounds those. */
export const smallBodyBytes = 64 * 1024;

type Claim = { client: string; bytes: number };

/** Memory for large bodies. One that waits is not read, so its bytes stay with its sender. */
export class BodyRoom {
  readonly #capacity: Capacity;
  readonly #observer: Observer | undefined;
  readonly #byClient = new Map<string, number>();
  readonly #waiting = new Map<Claim, () => void>();
  #held = 0;

  constructor(capacity: Capacity, observer: Observer | undefined) {
    this.#capacity = capacity;
    this.#observer = observer;
  }

  /** Gives the function that frees the room again. Take all at once, or two could wait for each other. */
  async take(client: string, bytes: number): Promise<() => void> {
    const claim = { client, bytes };
    if (!this.#grant(claim)) await this.#wait(claim);
    return () => this.#free(claim);
  }

  #wait(claim: Claim): Promise<void> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.#waiting.delete(claim);
        this.#observer?.shed("bodies");
        reject(overloaded());
      }, this.#capacity.bodyWaitMs).unref();
      this.#waiting.set(claim, () => {
        clearTimeout(timer);
        resolve();
      });
    });
  }

  #grant({ client, bytes }: Claim): boolean {
    const own = this.#byClient.get(client) ?? 0;
    if (this.#held + bytes > this.#capacity.bodyBytes) return false;
    // A form file is larger than a client's share, and must still get in alone.
    if (own > 0 && own + bytes > this.#capacity.bodyBytesOfClient) return false;
    this.#held += bytes;
    this.#byClient.set(client, own + bytes);
    return true;
  }

  #free({ client, bytes }: Claim): void {
    const own = (this.#byClient.get(client) ?? 0) - bytes;
    this.#held -= bytes;
    if (own > 0) this.#byClient.set(client, own);
    else this.#byClient.delete(client);
    for (const [claim, wake] of this.#waiting) {
      if (!this.#grant(claim)) continue;
      this.#waiting.delete(claim);
      wake();
    }
  }
}

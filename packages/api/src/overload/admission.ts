import type { IncomingMessage } from "node:http";
import type { Capacity } from "./capacity.ts";

/** Counts a request until its answer starts, so a live stream or a download holds no place. */
export class Admission {
  readonly #capacity: Capacity;
  readonly #byClient = new Map<string, number>();
  readonly #withBody = new Set<IncomingMessage>();
  #count = 0;

  constructor(capacity: Capacity) {
    this.#capacity = capacity;
  }

  /** Whoever is let in must `leave`. */
  enter(client: string, incoming: IncomingMessage): boolean {
    const own = this.#byClient.get(client) ?? 0;
    if (own >= this.#capacity.requestsOfClient || this.#isFull()) return false;
    this.#count++;
    this.#byClient.set(client, own + 1);
    if (incoming.method !== "GET") this.#withBody.add(incoming);
    return true;
  }

  leave(client: string, incoming: IncomingMessage): void {
    const own = (this.#byClient.get(client) ?? 0) - 1;
    this.#count--;
    if (own > 0) this.#byClient.set(client, own);
    else this.#byClient.delete(client);
    if (incoming.method !== "GET") this.#withBody.delete(incoming);
  }

  #isFull(): boolean {
    const { requests } = this.#capacity;
    if (this.#count < requests) return false;
    // A slow sender costs no work, but still some memory.
    if (this.#count >= 4 * requests) return true;
    let sending = 0;
    for (const { complete, readableLength } of this.#withBody) {
      if (!complete && readableLength === 0) sending++;
    }
    return this.#count - sending >= requests;
  }
}

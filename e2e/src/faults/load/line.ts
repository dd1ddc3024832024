import type { Ledger, Setback } from "./ledger.ts";
import { until } from "./until.ts";

export type Call = {
  method?: string;
  headers?: Record<string, string>;
  body?: RequestInit["body"];
  /** How long to wait for one attempt. */
  timeoutMs?: number;
};
export type Reply = { status: number; bytes: Buffer };

/** The devices' way to the servers. Requests go to each of `urls` in turn. */
export class Line {
  urls: string[];
  readonly ledger: Ledger;
  readonly #cut = new AbortController();
  #turn = 0;

  constructor(urls: string[], ledger: Ledger) {
    this.urls = urls;
    this.ledger = ledger;
  }

  /** Repeats a call through an outage, without waiting for Retry-After. A 500 fails the test. */
  insist(path: string, call: Call, setbacks: Setback[] = []): Promise<Reply> {
    const what = `${call.method ?? "GET"} ${path}`;
    return until(`${what} was answered`, async () => {
      this.#cut.signal.throwIfAborted();
      const result = await this.#attempt(path, call);
      if ("bytes" in result) return result;
      setbacks.push(result);
      this.ledger.setbacks.push(result);
      if (result.status === 500) throw new Error(`${what} was answered with 500.`);
      return undefined;
    });
  }

  /** The body of a call that must succeed. */
  async json<Body>(path: string, call: Call, setbacks?: Setback[]): Promise<Body> {
    const { status, bytes } = await this.insist(path, call, setbacks);
    if (status < 300) return JSON.parse(String(bytes));
    throw new Error(`${call.method ?? "GET"} ${path} was refused with ${status}: ${bytes}`);
  }

  cut(): void {
    this.#cut.abort();
  }

  async #attempt(path: string, { timeoutMs, ...call }: Call): Promise<Reply | Setback> {
    const url = this.urls[this.#turn++ % this.urls.length];
    const limits = timeoutMs ? [AbortSignal.timeout(timeoutMs)] : [];
    const signal = AbortSignal.any([this.#cut.signal, ...limits]);
    try {
      const response = await fetch(url + path, { ...call, signal });
      const { status, headers } = response;
      const bytes = Buffer.from(await response.arrayBuffer());
      if (status < 500) return { status, bytes };
      const code = /"code":"(\w+)"/.exec(String(bytes))?.[1];
      return { status, code, retryAfter: headers.get("Retry-After") };
    } catch {
      return { status: 0 };
    }
  }
}

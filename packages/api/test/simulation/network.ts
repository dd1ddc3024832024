import { type DeviceSetup, type Fetch, NetworkError } from "./device.ts";
import type { Random } from "./random.ts";

export type Count = (event: string) => void;

export type Network = {
  fetch: Fetch;
  befalls: DeviceSetup["befalls"];
  /** Delivers one request, in any order, that its sender gave up on long ago. */
  deliverLate(): Promise<void>;
  /** Repeats the latest uploads that were held, as if their answers had never arrived. */
  repeatHeld(): Promise<void>;
  /** Delivers every late request, and loses nothing while `work` runs. */
  whileCalm(work: () => Promise<void>): Promise<void>;
};

/** A bad network. It also counts what the server answers, whichever kind of device asked. */
export function createNetwork(random: Random, count: Count): Network {
  const underWay = new Set<Promise<unknown>>();
  const late: Parameters<Fetch>[] = [];
  const held: Parameters<Fetch>[] = [];
  const appliedKeys = new Set<string>();
  let isCalm = false;

  async function exchange(url: string, init: RequestInit): Promise<Response> {
    // What is on the wire arrives even if its sender has given up.
    const response = await fetch(url, { ...init, signal: null });
    const text = await response.text();
    if (response.status >= 500) throw new Error(`${url} answered ${response.status}: ${text}`);
    const body = JSON.parse(text || "{}");
    const key = new Headers(init.headers).get("Idempotency-Key");
    count("request");
    if (key && response.ok && appliedKeys.has(key)) count("repeat answered");
    else if (body.outcome) count(body.outcome);
    if (key && response.ok) appliedKeys.add(key);
    if (body.code) count(body.heldEditId ? `held: ${body.code}` : body.code);
    if (body.heldEditId) held.push([url, init]);
    if (body.more) count("feed page with more");
    if (body.changes?.some((change: object) => "removed" in change)) count("removed in the feed");
    if (String(init.body).includes('"replaces":"')) count("replaces");
    if (response.headers.has("User-Token")) count("token renewed");
    return new Response(text || null, response);
  }

  function deliver(url: string, init: RequestInit): Promise<Response> {
    const response = exchange(url, init).finally(() => underWay.delete(response));
    underWay.add(response);
    return response;
  }

  function befalls(fault: string, probability: number): boolean {
    const happens = !isCalm && random.chance(probability);
    if (happens) count(fault);
    return happens;
  }

  async function deliverLate(): Promise<void> {
    const [request] = late.splice(random.below(late.length), 1);
    if (request) await deliver(...request);
  }

  return {
    async fetch(url, init) {
      const risk = init.method === "POST" ? 0.1 : 0.03;
      if (befalls("request late", risk)) {
        late.push([url, init]);
        if (random.chance(0.5)) throw new NetworkError("Timed out.");
      }
      if (befalls("request lost", risk / 2)) throw new NetworkError("The request was lost.");
      if (befalls("request overtaken", 0.1)) await Promise.allSettled(underWay);
      const twin = befalls("request doubled", risk) && deliver(url, init);
      const [response] = await Promise.all([deliver(url, init), twin]);
      if (befalls("response overtaken", 0.1)) await Promise.allSettled(underWay);
      if (befalls("response lost", risk * 1.5)) throw new NetworkError("The response was lost.");
      return response;
    },
    befalls,
    deliverLate,
    async repeatHeld() {
      for (const request of held.splice(0).slice(-20)) await deliver(...request);
    },
    async whileCalm(work) {
      isCalm = true;
      while (late.length > 0) await deliverLate();
      await work();
      appliedKeys.clear();
      isCalm = false;
    },
  };
}

import type { Fetch } from "./device.ts";

/**
 * Holds a device to one upload per case, repeated with its key until it is answered. The history
 * seldom shows a breach, as the same answers sent twice mostly merge into no change.
 */
export function oneUploadAtATime(device: string, fetch: Fetch): Fetch {
  const keys = new Set<string>();
  const unansweredByCase = new Map<string, string>();
  return async (url, init) => {
    const key = new Headers(init.headers).get("Idempotency-Key");
    if (!key) return fetch(url, init);
    const id = /[\da-f-]{36}/.exec(url)?.[0] ?? JSON.parse(String(init.body)).id;
    if (!keys.has(key)) {
      if (unansweredByCase.has(id))
        throw new Error(`${device} gave up an unanswered key of ${id}.`);
      keys.add(key);
      unansweredByCase.set(id, key);
    }
    const response = await fetch(url, init);
    if (response.status !== 401 && unansweredByCase.get(id) === key) unansweredByCase.delete(id);
    return response;
  };
}

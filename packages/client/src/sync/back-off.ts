import type { Account } from "../device/device.ts";
import type { ClientError } from "../errors.ts";

/** Stored, so that it holds across tabs and restarts. Times are in milliseconds. */
export type Pause = {
  failures: number;
  since: number;
  until: number;
  /** The part of it that the server asked for. */
  askedUntil?: number;
  code: string;
  message: string;
};

const firstWait = 2_000;
const longestWait = 300_000;

/** When the pause ends, if it still holds. A clock that was set back ends it. */
export function pausedUntil(pause: Pause, now: Date, force = false): Date | undefined {
  const until = force ? (pause.askedUntil ?? 0) : pause.until;
  return pause.since <= now.getTime() && now.getTime() < until ? new Date(until) : undefined;
}

/** Doubles at each failure, less up to half, so that phones do not all come back at once. */
export async function backOff(account: Account, error: ClientError): Promise<Date> {
  const { records, keys, random } = account;
  const since = account.now().getTime();
  const failures = ((await records.get(keys.pause))?.failures ?? 0) + 1;
  const [jitter = 0] = random(1);
  const wait = Math.min(firstWait * 2 ** (failures - 1), longestWait) * (1 - jitter / 512);
  const askedUntil = error.retryAt?.getTime();
  const until = Math.max(since + Math.round(wait), askedUntil ?? 0);
  const { code, message } = error;
  await records.update(keys.pause, () => ({ failures, since, until, askedUntil, code, message }));
  return new Date(until);
}

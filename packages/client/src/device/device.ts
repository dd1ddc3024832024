import { ClientError } from "../errors.ts";
import type { ClientOptions } from "../types.ts";
import { uuid } from "./bytes.ts";
import { type AppKeys, appKeys, type UserKeys, userKeys } from "./keys.ts";
import { Records, type Transaction } from "./records.ts";

/** One installation of an app, on one server. */
export type Device = Required<Omit<ClientOptions, "storage" | "clientSecret">> & {
  clientSecret: string | undefined;
  records: Records;
  app: AppKeys;
};

/** The device as one user has it. Nothing done through it reaches another's data or tokens. */
export type Account = Device & { userId: string; keys: UserKeys; signal?: AbortSignal };

export function openDevice(options: ClientOptions, onCommit: (keys: string[]) => void): Device {
  const { clientId, timeout = 60_000, pageSize = 100, chunkSize = 256 * 1024 } = options;
  const url = options.url.replace(/\/+$/, "");
  if (!/^https?:\/\/[^/]/i.test(url)) {
    throw new ClientError("invalid_request", "`url` must start with https:// or http://.");
  }
  for (const [name, value] of Object.entries({ timeout, pageSize, chunkSize })) {
    if (Number.isInteger(value) && value > 0) continue;
    throw new ClientError("invalid_request", `\`${name}\` must be a whole number above 0.`);
  }
  const random = options.random ?? ((length) => crypto.getRandomValues(new Uint8Array(length)));
  return {
    url,
    clientId,
    clientSecret: options.clientSecret,
    device: options.device ?? {},
    // A browser's fetch throws when it is called as another object's method.
    fetch: (address, init) => (options.fetch ?? fetch)(address, init),
    now: options.now ?? (() => new Date()),
    random,
    timeout,
    pageSize,
    chunkSize,
    records: new Records(options.storage, () => uuid(random), onCommit),
    app: appKeys(url, clientId),
  };
}

export function accountOf(device: Device, userId: string): Account {
  return { ...device, userId, keys: userKeys(device.url, userId) };
}

/** Counted, as a phone's clock can stand still or go back. */
export async function nextInOrder({ keys }: Account, tx: Transaction): Promise<number> {
  const order = ((await tx.get(keys.order)) ?? 0) + 1;
  tx.set(keys.order, order);
  return order;
}

import type { JsonObject } from "@fieldcase/core";
import type { Random } from "./random.ts";

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export type DeviceSetup = {
  url: string;
  /** The device's only way to the server. It rejects with `NetworkError` when a message is lost. */
  fetch: Fetch;
  app: { clientId: string; clientSecret: string };
  user: { email: string; password: string };
  id: string;
  random: Random;
};

/** All that the world knows of a device, so that any client can take part. */
export type Device = {
  /** The cases that its user sees on the screen. */
  ids(): string[];
  read(id: string): JsonObject | undefined;
  /** Saves a new or edited case without the network, at any moment, also during `sync`. */
  save(id: string, data: JsonObject): void;
  /** Tries to sync, never twice at once. True if nothing is left to send or to fetch. */
  sync(): Promise<boolean>;
};

export type DeviceKind = (setup: DeviceSetup) => Device;

export class NetworkError extends Error {}

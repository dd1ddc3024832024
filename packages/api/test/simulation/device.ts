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
  now(): Date;
  count(event: string): void;
  /** Draws a fault, and counts it. Never true while the world is calm. */
  befalls(fault: string, probability: number): boolean;
};

/** All that the world knows of a device, so that any client can take part. */
export type Device = {
  /** For a client that picks its own id, and not the setup's. */
  ownId?(): Promise<string | undefined>;
  /** The cases that its user sees on the screen. */
  ids(): Promise<string[]>;
  read(id: string): Promise<JsonObject | undefined>;
  /** What it keeps of a case that the server would neither apply nor hold. */
  refused?(id: string): Promise<JsonObject | undefined>;
  /**
   * Opens a case, or an empty form if it has none, and saves what `type` makes of it: without the
   * network, at any moment, also during `sync`. False if a crash left nothing of the edit.
   */
  save(id: string, type: (shown?: JsonObject) => JsonObject | undefined): Promise<boolean>;
  /** Tries to sync, never twice at once. True if nothing is left to send or to fetch. */
  sync(): Promise<boolean>;
};

export type DeviceKind = (setup: DeviceSetup) => Device;

export class NetworkError extends Error {}

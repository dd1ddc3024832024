import { Client, indexedDbStorage } from "@fieldcase/client";
import { fieldApp } from "@fieldcase/core";
import { describeDevice } from "./describe-device.ts";

export const appVersion: string = import.meta.env.VERSION;

export const client = new Client({
  url: location.origin,
  clientId: fieldApp.clientId,
  storage: indexedDbStorage(fieldApp.clientId),
  device: { ...describeDevice(navigator.userAgent), appVersion },
});

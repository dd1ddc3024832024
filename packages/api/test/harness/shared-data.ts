import { readFileSync } from "node:fs";

/** Real forms and cases, in a folder beside the checkout. Only `*.shared.test.ts` read it. */
export const sharedData = new URL("../../../../../shared/data/", import.meta.url);

export function readShared(path) {
  return readFileSync(new URL(path, sharedData));
}

export function readSharedJson(path) {
  return JSON.parse(readShared(path).toString());
}

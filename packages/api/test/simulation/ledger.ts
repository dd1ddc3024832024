import type { Json } from "@fieldcase/core";

/** One answer typed on a device. No two edits have the same value. */
export type Edit = {
  value: string;
  slot: string;
  device: string;
  /** What the screen showed there before. */
  over: string | undefined;
};

/** What people did to one case, written down apart from both the devices and the server. */
export type Ledger = {
  id: string;
  /** How many answers were typed, counting those that a crash left nothing of. */
  typed: number;
  /** By value. */
  edits: Map<string, Edit>;
  /** Values that a reviewer read in a held edit on the server, and turned down. */
  declined: Set<string>;
  /** A reviewer saw both sides of a conflict, and put `value` in place of `over`. */
  chosen: { value: string; over: string[] }[];
  /** A reviewer saw `value` in a conflict and chose the side without it, which made `revision`. */
  removed: { value: string; revision: number }[];
};

export function createLedger(): Ledger {
  const id = crypto.randomUUID();
  return { id, typed: 0, edits: new Map(), declined: new Set(), chosen: [], removed: [] };
}

export function valuesIn(json: Json | undefined): string[] {
  if (typeof json === "string") return [json];
  return json && typeof json === "object" ? Object.values(json).flatMap(valuesIn) : [];
}

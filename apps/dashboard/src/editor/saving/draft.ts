import type { JsonObject } from "@fieldcase/core";

/** A revision with its answers, in the edition that the form shows. Revision 0 is a new case. */
export type Snapshot = { revision: number; data: JsonObject };

export type Upload = {
  key: string;
  baseRevision: number;
  data: JsonObject;
  replaces?: string;
};

/** All that it takes to go on editing after a reload. */
export type Draft = {
  id: string;
  edition: string;
  base: Snapshot;
  data: JsonObject;
  /** What `data` is an edit of, where an open clash keeps that from being `base`. */
  ancestor?: JsonObject;
  /** Sent and not answered. `shown` is the form at that moment, where it differs from the body. */
  outstanding?: { upload: Upload; shown?: JsonObject };
  /** The save that the server holds, and the form at that moment. */
  held?: { id: string; shown: JsonObject };
};

export function freshDraft(id: string, edition: string, base: Snapshot): Draft {
  return { id, edition, base, data: base.data };
}

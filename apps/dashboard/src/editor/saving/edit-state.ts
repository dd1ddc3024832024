import type { Pointer } from "@fieldcase/core";
import type { Clash } from "./rebase.ts";

/** Somebody else's revisions, and the answers that they changed. */
type Arrival = { after: number; upTo: number; paths: Pointer[] };

export type EditState = {
  unsaved: boolean;
  baseRevision: number;
  clashes: Clash[];
  arrivals: Arrival[];
  /** Newer edits wait to be asked in, as the configuration's policy is never to merge. */
  awaitsConsent: boolean;
  held?: "open" | "resolved" | "discarded";
};

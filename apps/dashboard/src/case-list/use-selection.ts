import { useState } from "react";
import type { CaseSummary } from "../cases/case.ts";

export type Selection = {
  /** The listed cases that wait for a review. */
  eligible: CaseSummary[];
  /** Those that are ticked. A case loses its tick when it gets a new revision. */
  chosen: CaseSummary[];
  set(rows: CaseSummary[], isChosen: boolean): void;
};

export function useSelection(listed: CaseSummary[] = []): Selection {
  // A live refresh must not turn a tick into the approval of a revision that nobody has seen.
  const [seen, setSeen] = useState(new Map<string, number>());
  const eligible = listed.filter(({ status }) => status === "submitted");
  return {
    eligible,
    chosen: eligible.filter(({ id, revision }) => seen.get(id) === revision),
    set(rows, isChosen) {
      const next = new Map(seen);
      for (const { id, revision } of rows) {
        if (isChosen) next.set(id, revision);
        else next.delete(id);
      }
      setSeen(next);
    },
  };
}

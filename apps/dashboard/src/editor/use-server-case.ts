import { useQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import { problemOf } from "../api/problem.ts";
import { trpc } from "../api/trpc.ts";
import type { Case } from "../cases/case.ts";
import { inEdition } from "./editions.ts";
import { useObserved } from "./use-observed.ts";
import type { Workspace } from "./workspace.ts";

/** Why the case takes no edits just now. */
export type Shut = "submitted" | "deleted" | "no_access";

const shutByCode = new Map<string | undefined, Shut>([
  ["case_deleted", "deleted"],
  ["not_found", "no_access"],
]);

/** Follows the case on the server, and hands each read to the edit and the lock. */
export function useServerCase(workspace: Workspace): { current?: Case; shut?: Shut } {
  const { edit, lock, caseKey, configuration } = workspace;
  const enabled = useObserved(edit).baseRevision > 0;
  const { data, error } = useQuery(trpc.cases.get.queryOptions(caseKey, { enabled }));
  const gone = shutByCode.get(problemOf(error)?.code);
  const current = gone ? undefined : data?.case;

  useEffect(() => {
    if (!current) return;
    lock.observe(current.lock);
    inEdition(current, configuration.edition).then(
      (theirs) => edit.receive({ ...theirs, heldEdits: current.heldEdits }),
      // Another edition could not be fetched. The base stays, so the server merges the next save.
      () => undefined,
    );
  }, [current, edit, lock, configuration]);

  return { current, shut: current?.status === "submitted" ? "submitted" : gone };
}

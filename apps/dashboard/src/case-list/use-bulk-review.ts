import { useMutation } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import { errorText, problemOf } from "../api/problem.ts";
import { client, queryClient, trpc } from "../api/trpc.ts";
import { type CaseSummary, caseKey } from "../cases/case.ts";

export type BulkStep = "publish" | "return";

/** Without a `refusal`, it went through. */
export type BulkResult = { row: CaseSummary; refusal?: string };

export type BulkReview = {
  /** Undefined until it is started. */
  total: number | undefined;
  results: BulkResult[];
  /** `warnedOf` names the cases whose held edits the reviewer has been shown. */
  start(rows: CaseSummary[], comment: string | undefined, warnedOf: Set<string>): Promise<void>;
};

/** Takes the step case by case, so that one refusal holds no other up. Leaving stops it. */
export function useBulkReview(step: BulkStep): BulkReview {
  const call = useMutation(trpc.cases[step].mutationOptions({ meta: { holdRefresh: true } }));
  const [total, setTotal] = useState<number>();
  const [results, setResults] = useState<BulkResult[]>([]);
  const isWanted = useRef(false);
  useEffect(
    () => () => {
      isWanted.current = false;
    },
    [],
  );

  async function take(row: CaseSummary, comment: string | undefined, isWarned: boolean) {
    if (step === "publish" && !isWarned) {
      const { heldEdits } = await client.heldEdits.list.query(caseKey(row));
      if (heldEdits.length > 0) return "An edit from the field has just been held on it.";
    }
    await call.mutateAsync({ ...caseKey(row), revision: row.revision, comment });
    return undefined;
  }

  async function start(rows: CaseSummary[], comment: string | undefined, warnedOf: Set<string>) {
    isWanted.current = true;
    setTotal(rows.length);
    for (const row of rows) {
      if (!isWanted.current) break;
      const refusal = await take(row, comment, warnedOf.has(row.id)).catch(refusalText);
      setResults((before) => [...before, { row, refusal }]);
    }
    await queryClient.invalidateQueries();
  }

  return { total, results, start };
}

function refusalText(error: unknown): string | undefined {
  const code = problemOf(error)?.code;
  if (code === "newer_version_exists") return "It has changed since you selected it.";
  if (code === "case_deleted") return "It has been moved to the trash.";
  return errorText(error);
}

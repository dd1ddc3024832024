import { Button } from "@fieldcase/ui";
import { Check, Undo2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { type CaseSummary, caseTitle } from "../cases/case.ts";
import { count } from "../shell/count.ts";
import { BulkDialog } from "./bulk-dialog.tsx";
import type { BulkStep } from "./use-bulk-review.ts";
import type { Selection } from "./use-selection.ts";

export function BulkBar({ selection }: { selection: Selection }): ReactNode {
  const { eligible, chosen } = selection;
  const [asked, setAsked] = useState<{ step: BulkStep; seen: CaseSummary[] }>();
  const ask = (step: BulkStep) => () => setAsked({ step, seen: chosen });
  const isAll = chosen.length === eligible.length;
  return (
    <>
      {eligible.length > 0 && (
        <div className="sticky top-0 z-20 -my-2 flex min-h-12 flex-wrap items-center gap-2 bg-surface py-2 ps-3.5 sm:ps-4.5">
          <label className="me-2 flex cursor-pointer items-center gap-3 ps-0.5 text-muted">
            <input
              type="checkbox"
              className="size-4"
              checked={isAll}
              ref={(box) => {
                if (box) box.indeterminate = chosen.length > 0 && !isAll;
              }}
              onChange={() => selection.set(eligible, !isAll)}
            />
            {chosen.length > 0
              ? `${chosen.length} of ${eligible.length} selected`
              : `Select ${count(eligible.length, "submitted case")}`}
          </label>
          {chosen.length > 0 && (
            <>
              <Button icon={Undo2} onClick={ask("return")}>
                Return
              </Button>
              <Button variant="primary" icon={Check} onClick={ask("publish")}>
                Publish
              </Button>
            </>
          )}
        </div>
      )}
      {asked && <BulkDialog {...asked} listed={eligible} onClose={() => setAsked(undefined)} />}
    </>
  );
}

export function RowCheckbox(props: { row: CaseSummary; selection: Selection }): ReactNode {
  const { row, selection } = props;
  if (selection.eligible.length === 0) return null;
  if (row.status !== "submitted") return <span className="w-6 shrink-0 max-sm:hidden" />;
  return (
    // Above the row's link, and larger than its box, so that a near miss does not open the case.
    <label className="relative z-10 -m-2 grid size-10 shrink-0 cursor-pointer place-items-center">
      <input
        type="checkbox"
        className="size-4"
        aria-label={`Select ${caseTitle(row)}`}
        checked={selection.chosen.includes(row)}
        onChange={(event) => selection.set([row], event.target.checked)}
      />
    </label>
  );
}

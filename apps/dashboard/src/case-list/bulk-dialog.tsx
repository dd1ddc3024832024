import { Badge, Checkbox, Dialog, Notice, TextArea } from "@fieldcase/ui";
import Link from "next/link";
import { type ReactNode, useState } from "react";
import { type CaseSummary, casePath, caseTitle } from "../cases/case.ts";
import { count } from "../shell/count.ts";
import { type BulkResult, type BulkStep, useBulkReview } from "./use-bulk-review.ts";
import { withHeldEdits } from "./with-held-edits.ts";

const wording = {
  publish: {
    verb: "Publish",
    done: "Published",
    effect: "Each becomes its case's active version.",
  },
  return: {
    verb: "Return",
    done: "Returned",
    effect: "Each becomes a draft again, and gets the same comment.",
  },
};

type Props = {
  step: BulkStep;
  /** As they were at the click. */
  seen: CaseSummary[];
  /** As they are now, since an edit may be held while the dialog is open. */
  listed: CaseSummary[];
  onClose: () => void;
};

export function BulkDialog({ step, seen, listed, onClose }: Props): ReactNode {
  const { verb, done, effect } = wording[step];
  const { total, results, start } = useBulkReview(step);
  const [includeHeld, setIncludeHeld] = useState(false);
  const [error, setError] = useState<string>();

  if (total !== undefined) {
    const passed = results.filter(({ refusal }) => !refusal).length;
    const progress = results.length < total ? "Closing this stops the rest." : "Finished.";
    return (
      <Dialog
        title={`${done} ${passed} of ${count(total, "case")}`}
        description={<span role="status">{progress}</span>}
        onClose={onClose}
      >
        <Results results={results} done={done} />
      </Dialog>
    );
  }

  const withHeld = withHeldEdits(seen, listed);
  const held = seen.filter(({ id }) => withHeld.has(id));
  // A returned case is a draft again, so its held edits can still be applied to it.
  const rows = step === "return" || includeHeld ? seen : seen.filter(({ id }) => !withHeld.has(id));

  function run(form: FormData) {
    const comment = String(form.get("comment")).trim() || undefined;
    if (rows.length === 0) setError("Tick the box above, or deal with the held edits first.");
    else if (step === "return" && !comment) setError("Say what needs to change.");
    else void start(rows, comment, withHeld);
  }

  return (
    <Dialog
      title={`${verb} ${count(seen.length, "case")}?`}
      description={effect}
      onClose={onClose}
      error={error}
      action={{ label: `${verb} ${count(rows.length, "case")}`, run }}
    >
      {held.length > 0 && (
        <Notice tone="warning">
          <p>Edits from the field are held on {count(held.length, "case")}, and not yet applied:</p>
          <ul className="mt-1 grid max-h-40 gap-1 overflow-y-auto">
            {held.map((row) => (
              <li key={row.id}>
                <CaseLink row={row} />
              </li>
            ))}
          </ul>
        </Notice>
      )}
      {held.length > 0 && step === "publish" && (
        <Checkbox
          label="Publish these too"
          hint="Held edits stay open, and can be applied to a new draft later."
          checked={includeHeld}
          onChange={(event) => setIncludeHeld(event.target.checked)}
        />
      )}
      <TextArea
        name="comment"
        label={step === "return" ? "Comment" : "Comment (optional)"}
        required={step === "return"}
        maxLength={10_000}
      />
    </Dialog>
  );
}

function Results({ results, done }: { results: BulkResult[]; done: string }) {
  const refusedFirst = results.toSorted((a, b) => Number(!a.refusal) - Number(!b.refusal));
  return (
    <ul aria-label="Results" className="max-h-80 divide-y overflow-y-auto">
      {refusedFirst.map(({ row, refusal }) => (
        <li key={row.id} className="flex items-start justify-between gap-3 py-2">
          <div className="min-w-0">
            <CaseLink row={row} />
            {refusal && <p className="text-muted">{refusal}</p>}
          </div>
          <span className="shrink-0">
            <Badge tone={refusal ? "danger" : "success"}>
              {refusal ? `Not ${done.toLowerCase()}` : done}
            </Badge>
          </span>
        </li>
      ))}
    </ul>
  );
}

function CaseLink({ row }: { row: CaseSummary }) {
  return (
    <Link href={casePath(row)} prefetch={false} className="font-medium underline">
      <bdi>{caseTitle(row)}</bdi>
    </Link>
  );
}

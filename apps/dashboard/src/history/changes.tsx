import { type Margin, readChanges } from "@fieldcase/ui";
import { type ReactNode, useMemo } from "react";
import { count } from "../shell/count.ts";
import { ChangeList } from "./change-list.tsx";
import type { Comparison } from "./use-comparison.ts";

type Props = { comparison: Comparison; beside?: Margin["beside"] };

/** Everything that differs between two revisions, answer by answer. */
export function Changes({ comparison, beside }: Props): ReactNode {
  const { from, to, edition, answers, retired } = comparison;
  const changes = useMemo(() => readChanges(answers.fields, answers.sides), [answers]);
  const retiredChanges = useMemo(() => readChanges(retired.fields, retired.sides), [retired]);
  const total = changes.length + retiredChanges.length;
  return (
    <div className="grid grid-cols-1 gap-3">
      <p className="wrap-anywhere text-muted">
        {total === 0 ? "The answers are the same." : `${count(total, "change")}.`}
        {from.edition !== to.edition &&
          ` The questionnaire changed in between, so both are shown under the questions of edition ${edition}.`}
      </p>
      {changes.length > 0 && <ChangeList changes={changes} {...answers} beside={beside} />}
      {retiredChanges.length > 0 && (
        <>
          <h3 className="mt-2 font-semibold">Retired answers, to questions no longer asked</h3>
          <ChangeList changes={retiredChanges} {...retired} />
        </>
      )}
    </div>
  );
}

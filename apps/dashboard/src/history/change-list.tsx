import type { Change, Field } from "@fieldcase/core";
import { Answer, AnswerContext, AnswerLabel, labelTrail } from "@fieldcase/ui";
import { type ReactNode, use } from "react";

/** Answers before and after, side by side under their labels. */
export function ChangeList({
  changes,
  fields,
}: {
  changes: Change[];
  fields?: Field[];
}): ReactNode {
  const { language } = use(AnswerContext);
  return (
    <ul className="grid grid-cols-1 gap-4">
      {changes.map(({ path, before, after }) => {
        const { labels, field } = labelTrail(fields, path, language);
        return (
          // A removed row and an added one can have the same path.
          <li key={`${path} ${after === undefined}`} className="grid grid-cols-1 gap-1.5">
            <AnswerLabel labels={labels} />
            <dl className="grid grid-cols-1 gap-2 sm:grid-cols-2">
              <div className="rounded-md border bg-canvas px-3 py-2">
                <dt className="text-muted text-xs">Before</dt>
                <dd>
                  <Answer field={field} value={before} />
                </dd>
              </div>
              <div className="rounded-md border border-success/20 bg-success-soft px-3 py-2">
                <dt className="text-success text-xs">After</dt>
                <dd>
                  <Answer field={field} value={after} />
                </dd>
              </div>
            </dl>
          </li>
        );
      })}
    </ul>
  );
}

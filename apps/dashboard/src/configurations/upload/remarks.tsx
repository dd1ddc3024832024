import { AnswerLabel } from "@fieldcase/ui";
import type { ReactNode } from "react";
import type { Outputs } from "../../api/trpc.ts";

type Remark = Outputs["configurations"]["importFile"]["remarks"][number];

/** Faults or warnings, each under its question, with where to find it in the file. */
export function Remarks({ remarks }: { remarks: Remark[] }): ReactNode {
  return (
    <ul className="divide-y rounded-lg border">
      {remarks.map(({ question, place, message }) => (
        <li key={place + message} className="wrap-anywhere px-4 py-2.5">
          <div className="flex flex-wrap items-baseline gap-x-3">
            {question.length > 0 && <AnswerLabel labels={question} />}
            <span className="text-muted text-xs">{place}</span>
          </div>
          <p>{message}</p>
        </li>
      ))}
    </ul>
  );
}

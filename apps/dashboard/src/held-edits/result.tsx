import { type Change, type Field, isJsonObject } from "@fieldcase/core";
import {
  Answer,
  AnswerContext,
  AnswerLabel,
  Answers,
  Checkbox,
  labelTrail,
  Notice,
} from "@fieldcase/ui";
import { type ReactNode, use, useState } from "react";
import { problemOf } from "../api/problem.ts";
import { Refusal } from "../cases/refusal.tsx";
import { count } from "../shell/count.ts";
import type { ResolvingProps } from "./decisions.tsx";

/** What the server would store, given the decisions so far. */
export function Result({ open, resolution, configuration: { fields } }: ResolvingProps): ReactNode {
  const { language } = use(AnswerContext);
  const [showsAll, setShowsAll] = useState(false);
  const { changes, result, faults, decided, retiredFields } = open.plan;
  const total = changes.data.length + changes.retired.length;
  const outcome = total === 0 ? "Nothing changes" : `Changes ${count(total, "answer")}`;
  return (
    <section aria-label="Result" aria-busy={resolution.isBusy} className="grid grid-cols-1 gap-3">
      <div>
        <h2 className="font-semibold text-base">Result</h2>
        <p className="text-muted">
          {decided ? `${outcome}.` : `${outcome} so far.`}
          {open.case.status === "active" &&
            total > 0 &&
            " This opens a new draft. The published version stays in force."}
        </p>
      </div>
      {faults.length > 0 && (
        <Notice tone="warning">
          {faults.map(({ path, message }) => (
            <p key={path + message}>
              <AnswerLabel labels={labelTrail(fields, path, language).labels} />: {message}
            </p>
          ))}
        </Notice>
      )}
      {showsAll ? (
        <Answers fields={fields} data={result.data} />
      ) : (
        total > 0 && (
          <dl className="grid grid-cols-1 gap-3">
            <NewAnswers changes={changes.data} fields={fields} />
            <NewAnswers changes={changes.retired} fields={retiredFields} />
          </dl>
        )
      )}
      <Checkbox
        label="Show the whole case"
        checked={showsAll}
        onChange={(event) => setShowsAll(event.target.checked)}
      />
    </section>
  );
}

function NewAnswers({ changes, fields }: { changes: Change[]; fields?: Field[] }) {
  const { language } = use(AnswerContext);
  return changes.map(({ path, before, after }) => {
    const { labels, field } = labelTrail(fields, path, language);
    const removal = /\/\d+$/.test(path) && isJsonObject(before) ? "Row removed" : "Answer removed";
    return (
      // A removed row and an added one can have the same path.
      <div key={`${path} ${after === undefined}`} className="border-success/40 border-s-2 ps-3">
        <dt className="text-xs">
          <AnswerLabel labels={labels} />
        </dt>
        <dd>
          {after === undefined ? (
            <span className="text-danger">{removal}</span>
          ) : (
            <Answer field={field} value={after} />
          )}
        </dd>
      </div>
    );
  });
}

export function ApplyRefusal({
  resolution: { refusal },
  configuration,
}: ResolvingProps): ReactNode {
  if (problemOf(refusal)?.code !== "newer_version_exists") {
    return <Refusal error={refusal} fields={configuration.fields} />;
  }
  return (
    <Notice tone="danger">
      The case changed just now, so nothing was applied. Check the result, and apply it again.
    </Notice>
  );
}

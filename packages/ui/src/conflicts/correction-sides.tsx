import { answerFits, type Correction, type Field, type InvalidAnswer } from "@fieldcase/core";
import { type ReactNode, use, useId, useMemo } from "react";
import { AnswerContext } from "../answers/answer-context.ts";
import { AnswerLabel } from "../answers/answer-label.tsx";
import { Answer } from "../answers/answers.tsx";
import { faultWording } from "../form/values/faults.ts";
import { disputedAnswer } from "./disputed-answer.ts";
import { SideCard } from "./side-card.tsx";
import { TypedSide, type TypingSettings } from "./typed-side.tsx";

const noLimits = { min: undefined, max: undefined, maxLength: undefined, maxRows: undefined };

type Props = TypingSettings & {
  answer: InvalidAnswer;
  fields?: Field[];
  correction?: Correction;
  /** Without it the sides are only shown. */
  onCorrect?: (correction: Correction) => void;
};

/** An answer that the form refuses: its change is left out, or it is typed again. */
export function CorrectionSides({
  answer,
  fields,
  correction,
  onCorrect,
  ...typing
}: Props): ReactNode {
  const { language } = use(AnswerContext);
  const { path, message, base, mine } = answer;
  const { labels, field } = useMemo(
    () => disputedAnswer(fields, path, language),
    [fields, path, language],
  );
  const name = useId();
  // One that is only too long or too large is worth starting from.
  const hasShape = field !== undefined && answerFits({ ...field, ...noLimits }, mine);
  return (
    <fieldset className="@container min-w-0">
      <legend className="mb-1.5">
        <AnswerLabel labels={labels} />
      </legend>
      <div className="grid @lg:grid-cols-2 grid-cols-1 gap-2">
        <SideCard title="As it was sent" quiet>
          <Answer field={hasShape ? field : undefined} value={mine} />
          <p className="wrap-anywhere text-danger">
            {field ? faultWording(field, mine, message) : "The form has no such question."}
          </p>
        </SideCard>
        <SideCard
          title="Leave this change out"
          radio={
            onCorrect && { name, checked: correction === "base", onChoose: () => onCorrect("base") }
          }
        >
          <Answer field={field} value={base} />
        </SideCard>
        {onCorrect && field && (
          <TypedSide
            title="Correct it"
            name={name}
            field={field}
            start={hasShape ? mine : base}
            typed={typeof correction === "object" ? correction : undefined}
            onType={onCorrect}
            {...typing}
          />
        )}
      </div>
    </fieldset>
  );
}

import { type Choice, type Conflict, type Field, isJsonObject } from "@fieldcase/core";
import { Eraser } from "lucide-react";
import { type ReactNode, use, useId, useMemo } from "react";
import { AnswerContext } from "../answers/answer-context.ts";
import { AnswerLabel } from "../answers/answer-label.tsx";
import { isAnswered } from "../answers/answered.ts";
import { Answer } from "../answers/answers.tsx";
import { disputedAnswer } from "./disputed-answer.ts";
import { SideCard } from "./side-card.tsx";
import { TypedSide, type TypingSettings } from "./typed-side.tsx";

const sides = ["mine", "theirs"] as const;

type Props = TypingSettings & {
  conflict: Conflict;
  /** Those that the conflict's path points into. */
  fields?: Field[];
  titles?: Record<(typeof sides)[number], string>;
  choice?: Choice;
  /** Without it the sides are only shown. */
  onChoose?: (choice: Choice) => void;
  /** Stands between the question and its sides. */
  note?: ReactNode;
};

/** What an answer was and what each side made of it: in a row, or stacked where it is narrow. */
export function ConflictSides(props: Props): ReactNode {
  const { conflict, fields, choice, onChoose, note, languages, addImage } = props;
  const { titles = { mine: "Held edit", theirs: "On the server" } } = props;
  const { language } = use(AnswerContext);
  const { path, base, retired } = conflict;
  const { labels, field } = useMemo(
    () => disputedAnswer(fields, path, language),
    [fields, path, language],
  );
  const name = useId();
  const isRow = /\/\d+$/.test(path) && isJsonObject(base) && (!fields || field?.type === "group");
  return (
    <fieldset className="@container min-w-0">
      <legend className="mb-1.5">
        <AnswerLabel labels={retired ? ["Removed questions", ...labels] : labels} />
      </legend>
      {note && <div className="mb-2">{note}</div>}
      <div className="grid @lg:grid-cols-3 grid-cols-1 gap-2">
        <SideCard title="Before both edits" quiet>
          <Answer field={field} value={base} />
        </SideCard>
        {sides.map((side) => (
          <SideCard
            key={side}
            title={titles[side]}
            radio={onChoose && { name, checked: choice === side, onChoose: () => onChoose(side) }}
          >
            {conflict[side] === undefined && (isRow || isAnswered(base)) ? (
              <p className="flex items-center gap-1.5 text-danger">
                <Eraser className="size-3.5" />
                {isRow ? "Row removed" : "Answer removed"}
              </p>
            ) : (
              <Answer field={field} value={conflict[side]} />
            )}
          </SideCard>
        ))}
        {onChoose && !retired && (
          <TypedSide
            title="Another answer"
            name={name}
            field={field}
            start={conflict.mine ?? conflict.theirs}
            typed={typeof choice === "object" ? choice : undefined}
            onType={onChoose}
            languages={languages}
            addImage={addImage}
          />
        )}
      </div>
    </fieldset>
  );
}

import type { Field, Json } from "@fieldcase/core";
import { type ReactNode, use, useState } from "react";
import { AnswerContext } from "../answers/answer-context.ts";
import { AnswerInput } from "../form/answer-input.tsx";
import type { AddImage } from "../form/form-context.ts";
import { SideCard } from "./side-card.tsx";

export type TypingSettings = { languages?: string[]; addImage?: AddImage };

type Props = TypingSettings & {
  title: string;
  name: string;
  field: Field | undefined;
  /** What the input holds when it first opens. */
  start: Json | undefined;
  /** Present while this side is the chosen one. */
  typed: { value: Json } | undefined;
  onType: (typed: { value: Json }) => void;
};

/** The side that a person types. What they typed is still there when they come back to it. */
export function TypedSide({ title, name, field, start, typed, onType, ...rest }: Props): ReactNode {
  const { language } = use(AnswerContext);
  const [kept, setKept] = useState(typed);
  function type(value: Json | undefined) {
    const next = { value: value ?? null };
    setKept(next);
    onType(next);
  }
  const onChoose = () => type(kept ? kept.value : start);
  return (
    <SideCard
      title={title}
      editable
      radio={{ name, checked: !!typed, onChoose }}
      className="col-span-full"
    >
      {typed && (
        <div className="py-1">
          <AnswerInput
            field={field}
            value={typed.value ?? undefined}
            onChange={type}
            language={language}
            {...rest}
          />
        </div>
      )}
    </SideCard>
  );
}

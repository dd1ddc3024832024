import type { ReactNode } from "react";
import type { InputProps } from "./input-props.ts";
import { OptionTile } from "./option-tile.tsx";

const answers = [
  { label: "Yes", answer: true },
  { label: "No", answer: false },
  { label: "Unanswered", answer: undefined },
];

export function BooleanInput({ value, onChange, id }: InputProps): ReactNode {
  return (
    <div className="flex flex-wrap gap-1.5">
      {answers.map(({ label, answer }) => (
        <OptionTile
          key={label}
          type="radio"
          name={id}
          checked={answer === (value ?? undefined)}
          onChange={() => onChange(answer)}
        >
          {label}
        </OptionTile>
      ))}
    </div>
  );
}

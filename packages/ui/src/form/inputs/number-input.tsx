import type { Json, NumberField } from "@fieldcase/core";
import { type ReactNode, useState } from "react";
import { mayMeanThousands, numberText, readNumber } from "../values/number.ts";
import type { InputProps } from "./input-props.ts";
import { type BoxAttributes, TextBox } from "./text-box.tsx";

type Props = BoxAttributes & {
  value: Json | undefined;
  whole?: boolean;
  onValue: (value: number | string | undefined) => void;
};

/** A text box, as `type="number"` hides what it cannot read and changes under the mouse wheel. */
export function NumberBox({ value, whole, onValue, ...rest }: Props): ReactNode {
  const [typed, setTyped] = useState("");
  // "1," and "1.50" stay as they were typed for as long as they spell the answer.
  const text = readNumber(typed, whole) === (value ?? undefined) ? typed : numberText(value);
  function onText(next: string): void {
    setTyped(next);
    onValue(readNumber(next, whole));
  }
  return (
    <>
      <TextBox dir="ltr" spellCheck={false} text={text} onText={onText} {...rest} />
      {typeof value === "number" && mayMeanThousands(text) && (
        <bdi role="status" className="block text-warning text-xs">
          Read as {value}. Leave the comma out if you mean thousands.
        </bdi>
      )}
    </>
  );
}

export function NumberInput({
  field,
  value,
  onChange,
  id,
  described,
}: InputProps<NumberField>): ReactNode {
  const whole = field.type === "integer";
  const keypad = whole ? "numeric" : "decimal";
  return (
    <NumberBox
      id={id}
      className="max-w-48 tabular-nums"
      // The iPhone's keypads have no minus.
      inputMode={(field.min ?? -1) >= 0 ? keypad : undefined}
      value={value}
      whole={whole}
      onValue={onChange}
      aria-required={field.required}
      {...described}
    />
  );
}

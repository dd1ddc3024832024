import type { NumberField } from "@fieldcase/core";
import { clsx } from "clsx";
import type { ReactNode } from "react";
import { useForm } from "../form-context.ts";
import type { InputProps } from "./input-props.ts";

/** Stands beside the number's box, which alone can be empty or hold a value between two steps. */
export function Slider({ field, value, onChange, labelId }: InputProps<NumberField>): ReactNode {
  const { min = 0, max = 0, step = field.type === "integer" ? 1 : (max - min) / 100 } = field;
  const answered = typeof value === "number";
  return (
    <div dir="ltr" className="flex max-w-xl items-center gap-2 text-muted text-xs tabular-nums">
      {min}
      <input
        type="range"
        aria-labelledby={labelId}
        aria-valuetext={answered ? undefined : "No answer"}
        disabled={useForm().readOnly}
        className={clsx("h-9 min-w-0 flex-1 pointer-coarse:h-11", !answered && "opacity-50")}
        {...{ min, max, step }}
        value={answered ? value : min}
        onChange={(event) => onChange(event.target.valueAsNumber)}
        // Choosing the lowest value moves nothing, so no change is reported for it.
        onClick={(event) => answered || onChange(event.currentTarget.valueAsNumber)}
      />
      {max}
    </div>
  );
}

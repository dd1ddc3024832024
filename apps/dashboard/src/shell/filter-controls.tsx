import { Input, Select } from "@fieldcase/ui";
import { type ReactNode, useEffect, useRef } from "react";
import { setParams, useParam } from "./url-state.ts";

export function Choice(props: {
  param: string;
  label: string;
  all: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Select
      aria-label={props.label}
      className="w-full sm:w-44"
      value={useParam(props.param) ?? ""}
      onChange={(event) => setParams({ [props.param]: event.target.value })}
    >
      <option value="">{props.all}</option>
      {props.children}
    </Select>
  );
}

export function Day({ param, label }: { param: string; label: string }): ReactNode {
  const day = useParam(param) ?? "";
  const input = useRef<HTMLInputElement>(null);
  // Not controlled: the address lags a keystroke behind, and would wipe a half-typed date.
  useEffect(() => {
    if (input.current && input.current !== document.activeElement) input.current.value = day;
  }, [day]);
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: Input is one
    <label className="flex items-center gap-1.5">
      <span className="whitespace-nowrap text-muted">{label}</span>
      <Input
        ref={input}
        type="date"
        max="2999-12-31"
        onChange={(event) => setParams({ [param]: event.target.value }, "replace")}
      />
    </label>
  );
}

/** The start of a day, or of a later one, where the reader is. A half-typed year is no day yet. */
export function midnight(day: string | undefined, daysLater: number): string | undefined {
  const start = new Date(`${day}T00:00`);
  if (!(start.getFullYear() > 1900)) return undefined;
  start.setDate(start.getDate() + daysLater);
  return start.toISOString();
}

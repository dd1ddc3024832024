import { clsx } from "clsx";
import { X } from "lucide-react";
import { type ComponentProps, type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { Select } from "../../controls/inputs.tsx";
import { useForm } from "../form-context.ts";
import {
  localOffset,
  type Moment,
  type MomentType,
  offsetName,
  offsetsInUse,
  readMoment,
  withClock,
  writeMoment,
} from "../values/moment.ts";
import { IconButton } from "./icon-button.tsx";
import type { InputProps } from "./input-props.ts";
import { boxClass } from "./text-box.tsx";

/** Shows the time as it was recorded, beside its offset, and never in the reader's own zone. */
export function MomentInput(props: InputProps & { type: MomentType }): ReactNode {
  const { field, type, value, onChange, id, described } = props;
  const { readOnly } = useForm();
  const row = useRef<HTMLDivElement>(null);
  const moment = readMoment(type, value);
  const answered = typeof value === "string";
  // An offset that came with the answer, or was picked, outlasts typing the rest afresh.
  const [written, setWritten] = useState<string>();
  const [keptOffset, setKeptOffset] = useState<string>();
  if (answered && value !== written && keptOffset !== moment.offset) setKeptOffset(moment.offset);
  const [hasSeconds, setHasSeconds] = useState(false);
  if (!hasSeconds && moment.clock.length > 5) setHasSeconds(true);

  const boxes = (): HTMLInputElement[] => [...(row.current?.querySelectorAll("input") ?? [])];
  // A browser does not tell what a half-filled box holds, only that there is something.
  const isHalfFilled = (): boolean => boxes().some((box) => box.validity.badInput);

  function write(next: Moment, picked = keptOffset): void {
    const offset = picked ?? (type === "datetime" ? localOffset(next) : "");
    const given = next.date || next.clock || isHalfFilled();
    const text = given ? writeMoment(type, { ...next, offset }) : undefined;
    setWritten(text);
    setKeptOffset(picked);
    onChange(text);
  }

  function noticeHalfFilled(): void {
    if (!readOnly && !moment.date && !moment.clock && isHalfFilled() !== answered) write(moment);
  }

  function clear(): void {
    for (const box of boxes()) box.value = "";
    boxes()[0]?.focus();
    onChange(undefined);
  }

  const shared = {
    readOnly,
    onKeyUp: noticeHalfFilled,
    "aria-required": field.required,
    ...described,
  };
  const both = type === "datetime";
  return (
    <div ref={row} className="flex flex-wrap items-center gap-1.5">
      {type !== "time" && (
        <MomentBox
          type="date"
          max="9999-12-31"
          {...(both ? { "aria-label": "Date" } : { id })}
          text={moment.date}
          onText={(date) => write({ ...moment, date })}
          {...shared}
        />
      )}
      {type !== "date" && (
        <MomentBox
          type="time"
          step={hasSeconds ? 1 : 60}
          {...(both ? { "aria-label": "Time" } : { id })}
          text={moment.clock}
          onText={(clock) => write(withClock(moment, clock))}
          {...shared}
        />
      )}
      {answered && (both || keptOffset) && (
        <Select
          aria-label="Time zone"
          className="*:first:h-9"
          disabled={readOnly}
          value={moment.offset}
          onChange={(event) => write(moment, event.target.value)}
        >
          {[...new Set(["", "Z", ...offsetsInUse, moment.offset])].map((offset) => (
            <option key={offset} value={offset}>
              {offsetName(offset)}
            </option>
          ))}
        </Select>
      )}
      {answered && !readOnly && <IconButton icon={X} label="Clear" onClick={clear} />}
    </div>
  );
}

type BoxProps = ComponentProps<"input"> & { text: string; onText: (text: string) => void };

/** Written to only when it differs, as writing wipes the parts of a half-filled box. */
function MomentBox({ text, onText, ...rest }: BoxProps) {
  const box = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (box.current && box.current.value !== text) box.current.value = text;
  }, [text]);
  return (
    <input
      ref={box}
      dir="ltr"
      className={clsx(boxClass, "tabular-nums")}
      onChange={(event) => onText(event.target.value)}
      {...rest}
    />
  );
}

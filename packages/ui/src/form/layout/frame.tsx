import type { Field, Pointer } from "@fieldcase/core";
import { clsx } from "clsx";
import type { FocusEventHandler, ReactNode } from "react";
import type { Described } from "../inputs/input-props.ts";
import { LabelText } from "./label-text.tsx";
import { FaultMessages, Notes } from "./remarks.tsx";

type Props = {
  field: Field;
  path: Pointer;
  id: string;
  faults: string[];
  /** The label is there already, as a heading or on the page around. */
  hideLabel?: boolean;
  onBlur?: FocusEventHandler;
  children: ReactNode;
};

const oneControl = new Set<Field["type"]>(["text", "integer", "decimal", "date", "time"]);

export function labelIdOf(id: string): string {
  return `${id}-label`;
}

export function describe(id: string, field: Field, faults: string[]): Described {
  const ids = [faults.length > 0 && `${id}-faults`, field.hint && `${id}-hint`].filter(Boolean);
  return {
    "aria-describedby": ids.join(" ") || undefined,
    "aria-invalid": faults.length > 0 || undefined,
  };
}

/** What stands around any field's controls: label, required mark, hint, faults and notes. */
export function Frame({ field, path, id, faults, hideLabel, onBlur, children }: Props): ReactNode {
  const single = oneControl.has(field.type);
  const nests = "fields" in field;
  const isRadios = field.type === "choice" || field.type === "boolean";
  const Label = single ? "label" : "span";
  const described = describe(id, field, faults);
  const group = !single && {
    role: isRadios ? "radiogroup" : "group",
    "aria-labelledby": labelIdOf(id),
    "aria-describedby": described["aria-describedby"],
    ...(isRadios && { ...described, "aria-required": field.required }),
  };
  const remarks = (
    <>
      <FaultMessages id={`${id}-faults`} messages={faults} />
      <Notes path={path} />
    </>
  );
  return (
    <div
      data-answer={path}
      className="relative grid scroll-mt-32 grid-cols-1 gap-1.5"
      {...{ onBlur, ...group }}
    >
      <div className={clsx("wrap-anywhere", hideLabel && !field.required && "sr-only")}>
        <Label
          id={labelIdOf(id)}
          htmlFor={single ? id : undefined}
          className={nests ? "font-semibold" : "font-medium"}
        >
          <LabelText label={field.label} fallback={field.key} path={path} />
        </Label>
        {field.required && (
          <span className="ms-2 whitespace-nowrap text-muted text-xs">Required</span>
        )}
      </div>
      {field.hint && (
        <p id={`${id}-hint`} className="wrap-anywhere -mt-1 whitespace-pre-line text-muted">
          <LabelText label={field.hint} path={path} />
        </p>
      )}
      {nests && remarks}
      <div>{children}</div>
      {!nests && remarks}
    </div>
  );
}

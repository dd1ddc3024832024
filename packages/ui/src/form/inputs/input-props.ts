import type { Field, Json, Pointer } from "@fieldcase/core";

/** Ties a control to its question's hint and faults. */
export type Described = {
  "aria-describedby"?: string;
  "aria-invalid"?: true;
};

/** Of a question's several boxes, only those at fault are marked. */
export function describedBox(described: Described, fits: boolean): Described {
  return fits ? { ...described, "aria-invalid": undefined } : described;
}

export type InputProps<Of extends Field = Field> = {
  field: Of;
  path: Pointer;
  value: Json | undefined;
  onChange: (value: Json | undefined) => void;
  /** For the control that a click on the label focuses. */
  id: string;
  labelId: string;
  described: Described;
};

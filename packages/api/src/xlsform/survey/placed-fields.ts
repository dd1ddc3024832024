import type { Field, Pointer } from "@fieldcase/core";

export type Placed = {
  field: Field;
  siblings: Field[];
  /** From the top of the form to the field, which is its last. */
  trail: Field[];
  /** Into the configuration, as its faults point. */
  path: Pointer;
};

export function placedFields(siblings: Field[], above?: Placed): Placed[] {
  return siblings.flatMap((field, at) => {
    const trail = [...(above?.trail ?? []), field];
    const placed = { field, siblings, trail, path: `${above?.path ?? ""}/fields/${at}` };
    return [placed, ...("fields" in field ? placedFields(field.fields, placed) : [])];
  });
}

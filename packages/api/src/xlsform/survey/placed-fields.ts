import type { Field } from "@fieldcase/core";

/** `trail` leads from the top of the form to the field, which is its last. */
export type Placed = { field: Field; siblings: Field[]; trail: Field[] };

export function placedFields(siblings: Field[], above: Field[] = []): Placed[] {
  return siblings.flatMap((field) => {
    const trail = [...above, field];
    return [
      { field, siblings, trail },
      ...("fields" in field ? placedFields(field.fields, trail) : []),
    ];
  });
}

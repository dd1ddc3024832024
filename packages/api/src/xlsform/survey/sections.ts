import type { Field, Label } from "@fieldcase/core";

/**
 * Heads each top-level group and repeat with its label. Questions between them go with the next one
 * if they decide whether it is asked, as "Are there any trees?" does.
 */
export function addSections(fields: Field[]): void {
  const ahead = new Map<Field, Label>();
  let gate: { heading: Label; logic: string } | undefined;
  for (const field of fields.toReversed()) {
    if ("fields" in field) {
      const logic = `${field.relevant} ${field.type === "repeat" && field.rowCount}`;
      gate = { heading: field.label ?? field.key, logic };
    } else if (!field.hidden && !gate?.logic.includes(`\${${field.key}}`)) gate = undefined;
    if (gate) ahead.set(field, gate.heading);
  }

  let previous: Label | undefined;
  for (const field of fields) {
    const heading = field.hidden
      ? previous
      : (ahead.get(field) ?? (previous && "Further questions"));
    if (heading) field.section = [heading];
    previous = heading;
  }
}

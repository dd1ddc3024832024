import { type Field, fieldTrail, labelText, type Pointer, pointerSteps } from "@fieldcase/core";
import { fieldLabel, languageName } from "./answer-context.ts";

export type LabelTrail = {
  /** From the outermost heading to the question, such as Quality, Water tests, Row 2, pH. */
  labels: string[];
  /** Describes the value that the pointer names, where the configuration knows it. */
  field?: Field;
};

export function labelTrail(
  fields: Field[] | undefined,
  pointer: Pointer,
  language?: string,
): LabelTrail {
  const labels: string[] = [];
  const rest = pointerSteps(pointer);
  let field: Field | undefined = fields && { key: "", type: "group", fields };
  for (const step of fieldTrail(fields, pointer)) {
    field = step.field;
    const headings = field.section?.map((heading) => labelText(heading, language)) ?? [];
    labels.push(...headings, fieldLabel(field, language));
    rest.shift();
    if (field.type === "repeat" && step.row !== undefined) {
      labels.push(`Row ${step.row + 1}`);
      field = { key: field.key, type: "group", fields: field.fields };
      rest.shift();
    }
  }
  // What is left names a language of a text, or something that the configuration does not know.
  labels.push(...rest.map(field?.type === "text" ? languageName : keyLabel));
  if (rest.length > 0 && field?.type !== "text") field = undefined;
  // Forms often give a group the label of the heading above it.
  const distinct = labels.filter((label, at) => label !== labels[at - 1]);
  return { labels: distinct.length > 0 ? distinct : ["All answers"], field };
}

/** The question alone, where there is no room for its trail. */
export function questionLabel(
  fields: Field[] | undefined,
  pointer: Pointer,
  language?: string,
): string {
  const field = fieldTrail(fields, pointer).at(-1)?.field;
  return field ? fieldLabel(field, language) : labelTrail(fields, pointer).labels.join(" › ");
}

function keyLabel(step: string): string {
  return /^\d+$/.test(step) ? `Row ${Number(step) + 1}` : step;
}

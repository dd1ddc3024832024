import {
  childPointer,
  type Field,
  fieldTrail,
  type JsonObject,
  type Pointer,
  pointerSteps,
  valueAt,
} from "@fieldcase/core";
import { fieldLabel, languageName, plainText } from "./answer-context.ts";
import { keyLabel } from "./key-label.ts";
import { isLocation } from "./location.ts";
import { rowName } from "./row-name.ts";

export type LabelTrail = {
  /** From the outermost heading to the question, such as Quality, Water tests, Row 2, pH. */
  labels: string[];
  /** Describes the value that the pointer names, where the configuration knows it. */
  field?: Field;
};

/** Given the `data` that the pointer points into, rows also go by their names. */
export function labelTrail(
  fields: Field[] | undefined,
  pointer: Pointer,
  language?: string,
  data?: JsonObject,
): LabelTrail {
  const labels: string[] = [];
  let field: Field | undefined = fields && { key: "", type: "group", fields };
  let path = "";
  for (const step of pointerSteps(pointer)) {
    const parent = valueAt(data, path);
    path = childPointer(path, step);
    const isRow = /^\d+$/.test(step) && (parent === undefined || Array.isArray(parent));
    const member: Field | undefined =
      field?.type === "group" ? field.fields.find(({ key }) => key === step) : undefined;
    if (member) {
      const headings = member.section?.map((heading) => plainText(heading, language)) ?? [];
      labels.push(...headings, fieldLabel(member, language));
      field = member;
    } else if (field?.type === "text") labels.push(languageName(step));
    else if (isRow) {
      const cells: Field[] | undefined = field?.type === "repeat" ? field.fields : undefined;
      const name = rowName(cells, valueAt(data, path), language);
      labels.push(`Row ${Number(step) + 1}${name ? ` (${name})` : ""}`);
      field = cells && { key: step, type: "group", fields: cells };
    } else {
      labels.push(keyLabel(step));
      field = undefined;
    }
  }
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

/**
 * The answer that a pointer names a part of, such as a language, a latitude or a whole row.
 * Undefined where the form has no such question.
 */
export function questionPointer(
  fields: Field[] | undefined,
  pointer: Pointer,
  data: JsonObject,
): Pointer | undefined {
  const steps = pointerSteps(pointer);
  if (fields) {
    const trail = fieldTrail(fields, pointer);
    const last = trail.at(-1);
    const known = trail.flatMap(({ field, row }) =>
      row === undefined ? [field.key] : [field.key, row],
    );
    if (!last || ("fields" in last.field && known.length < steps.length)) return undefined;
    return (last.row === undefined ? known : known.slice(0, -1)).reduce<Pointer>(childPointer, "");
  }
  let path = "";
  let question: Pointer | undefined;
  for (const step of steps) {
    const parent = valueAt(data, path);
    if (path && isLocation(parent)) break;
    path = childPointer(path, step);
    if (valueAt(data, path) === undefined) return undefined;
    if (!Array.isArray(parent)) question = path;
  }
  return question;
}

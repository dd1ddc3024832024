import { childPointer, type Field, type Pointer } from "@fieldcase/core";
import { Row } from "../sheets/row.ts";
import type { SurveyContext } from "./context.ts";
import { takeExpression } from "./expression-text.ts";
import { placedFields } from "./placed-fields.ts";

/**
 * The field that names a case. An `instance_name` that does more than name a question becomes a
 * hidden calculation.
 */
export function takeCaseName(
  settings: Row | undefined,
  fields: Field[],
  { origins }: SurveyContext,
): Field | undefined {
  const calculation = settings && takeExpression(settings, "instance_name");
  if (!calculation) return undefined;
  const named = placedFields(fields).filter(({ field }) => calculation === `\${${field.key}}`);
  const [only] = named;
  const isOneAnswer =
    only?.trail.every(({ type }) => type !== "repeat") && !("fields" in only.field);
  if (only && isOneAnswer && named.length === 1) return only.field;

  const field: Field = {
    key: "_instance_name",
    type: "text",
    label: "Case name",
    hidden: true,
    calculation,
  };
  fields.push(field);
  const column = { header: "instance_name", name: "calculation" };
  origins.set(field, new Row(settings.sheet, settings.number, [[column, calculation]]));
  return field;
}

/** `undefined` if the field was left out meanwhile. */
export function pointerTo(target: Field | undefined, fields: Field[]): Pointer | undefined {
  const trail = placedFields(fields).find(({ field }) => field === target)?.trail;
  return trail?.map(({ key }) => key).reduce<Pointer>(childPointer, "");
}

import { childPointer, type Field, type Pointer } from "@fieldcase/core";
import { Row } from "../sheets/row.ts";
import { type SurveyContext, whyMissing } from "./context.ts";
import { takeExpression } from "./expression-text.ts";
import { placedFields } from "./placed-fields.ts";

const calculatedName = "_instance_name";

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
    key: calculatedName,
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

/** Asked for last, as the field may be left out in the meantime. */
export function caseNamePointer(
  naming: Field | undefined,
  settings: Row | undefined,
  fields: Field[],
  context: SurveyContext,
): Pointer | undefined {
  const trail = placedFields(fields).find(({ field }) => field === naming)?.trail;
  if (settings && naming && !trail && naming.key !== calculatedName) {
    const why = whyMissing(naming.key, context);
    context.report.warn(settings.at("instance_name"), `${why} Cases go by their codes.`);
  }
  return trail?.map(({ key }) => key).reduce<Pointer>(childPointer, "");
}

import type { Field } from "@fieldcase/core";
import type { SurveyContext } from "./context.ts";
import { placedFields } from "./placed-fields.ts";

const clocks = [
  { call: /(?<![\w:.-])today ?\( ?\)/g, key: "_started_on", type: "date" },
  { call: /(?<![\w:.-])now ?\( ?\)/g, key: "_started_at", type: "datetime" },
] as const;

/**
 * A calculation must give the same answer on every device and after every merge, so it has no clock
 * and no dice. What needs no other answer becomes a default, and an age counts to the case's start.
 */
export function takeClockOutOfCalculations(
  fields: Field[],
  { origins, report }: SurveyContext,
): void {
  for (const { field } of placedFields(fields)) {
    const { calculation } = field;
    const row = origins.get(field);
    if (!calculation || !row) continue;
    if (/\b(once|now|today|random|uuid) ?\(/.test(calculation) && !/\$\{|\.\./.test(calculation)) {
      field.calculation = undefined;
      field.defaultExpression = calculation;
      if (!/^once ?\(/.test(calculation)) {
        report.warn(
          row.at("calculation"),
          "This is worked out once, when the case or the row is started.",
        );
      }
      continue;
    }
    if (/\b(once|random|uuid) ?\(/.test(calculation)) continue;
    for (const { call, key, type } of clocks) {
      const stamped: string = field.calculation?.replace(call, `\${${key}}`) ?? "";
      if (stamped === field.calculation) continue;
      field.calculation = stamped;
      const message = `A calculation has no clock, so it reads the ${type} at which the case was started. That is kept as “${key}”.`;
      report.warn(row.at("calculation"), message);
      if (!fields.some((known) => known.key === key))
        fields.push({ key, type, stamp: "start", hidden: true });
    }
  }
}

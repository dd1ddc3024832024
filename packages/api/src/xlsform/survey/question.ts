import type { Field } from "@fieldcase/core";
import { quote } from "../report.ts";
import { flagOf, type Row } from "../sheets/row.ts";
import type { SurveyContext } from "./context.ts";
import { takeDefault } from "./default-answer.ts";
import { takeExpression } from "./expression-text.ts";
import { takeParameters } from "./parameters.ts";
import type { Blank } from "./question-types.ts";

/** Fills a blank with the cells that apply to its type. The others stay untaken, and are warned of. */
export function fieldOf(key: string, blank: Blank, row: Row, context: SurveyContext): Field {
  const { languages, report } = context;
  // A note that shows a calculation is a text that nobody can change.
  const showsResult = blank.type === "note" && row.peek("calculation") !== undefined;
  const field: Field = showsResult ? { key, type: "text" } : { key, ...blank };
  field.label = languages.take(row, "label");
  field.hint = languages.take(row, "hint");
  field.relevant = takeExpression(row, "relevant");
  field.movedFrom = row.take("moved_from")?.replace(/^\/?/, "/");
  if (field.type === "repeat") field.rowCount = takeExpression(row, "repeat_count");
  if (!("step" in field)) {
    const rows = takeParameters(row, field.type === "text" ? ["rows"] : [], report).get("rows");
    if (field.type === "text" && Number(row.take("rows") ?? rows) > 1) field.multiline = true;
  }
  takeAppearance(field, row, context);

  const takesAnswer = field.type !== "note" && !("fields" in field);
  if (takesAnswer) takeValue(field, row, context);
  if (takesAnswer && !field.hidden) takeRules(field, row, context);
  // These say what holds anyway.
  if (flagOf(row.peek("required")) === false) row.take("required");
  if (flagOf(row.peek("read_only")) === false || field.hidden || field.type === "note") {
    row.take("read_only");
  }
  return field;
}

function takeAppearance(field: Field, row: Row, { report }: SurveyContext): void {
  if (row.untaken.every(({ name }) => name !== "appearance")) return;
  const appearance = row.take("appearance") ?? "";
  if (/(^| )(ex|printer):/i.test(appearance)) {
    const message = `${quote(appearance)} starts another app, which is not supported. The answer is typed in.`;
    report.warn(row.at("appearance"), message);
    return;
  }
  const words = appearance.toLowerCase().split(/\s+/);
  if (field.type === "text" && words.includes("multiline")) field.multiline = true;
  field.appearance = [...new Set([field.appearance ?? [], words].flat())].join(" ");
}

function takeValue(field: Field, row: Row, { report }: SurveyContext): void {
  field.calculation = takeExpression(row, "calculation");
  if (field.calculation && !field.label && !field.hint) field.hidden = true;
  if (field.calculation && row.take("trigger")) {
    const effect = field.hidden
      ? "follows every change"
      : "was left out, and the answer is typed in";
    report.warn(row.at("trigger"), `Triggers are not supported, so the calculation ${effect}.`);
    if (!field.hidden) field.calculation = undefined;
  }
  if (!field.calculation) takeDefault(field, row, report);
}

function takeRules(field: Field, row: Row, { languages, report }: SurveyContext): void {
  const required = flagOf(row.peek("required"));
  const requiredIf = takeExpression(row, "required");
  if (required) field.required = true;
  else if (required === undefined) field.requiredIf = requiredIf;
  field.requiredMessage = languages.take(row, "required_message");
  field.constraint = takeExpression(row, "constraint") ?? field.constraint;
  field.constraintMessage = languages.take(row, "constraint_message");

  const readOnly = row.take("read_only");
  if (flagOf(readOnly)) field.readOnly = true;
  else if (readOnly && flagOf(readOnly) === undefined) {
    report.warn(
      row.at("read_only"),
      "Only yes and no are supported here, so the answer can always be changed.",
    );
  }
}

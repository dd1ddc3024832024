import {
  type Configuration,
  checkExpression,
  type ExpressionMember,
  expressionMembers,
  type Field,
  type Label,
} from "@fieldcase/core";
import { quote } from "../report.ts";
import type { Row } from "../sheets/row.ts";
import { leaveOut, type SurveyContext } from "./context.ts";
import { reference } from "./expression-text.ts";
import { type Placed, placedFields } from "./placed-fields.ts";

type Form = Configuration & { fields: Field[] };

/** The column behind each expression, and what it means to do without it. */
export const logicColumns: Record<ExpressionMember, { column: string; without: string }> = {
  relevant: { column: "relevant", without: "This is always shown, and never required." },
  requiredIf: { column: "required", without: "The answer is optional." },
  constraint: { column: "constraint", without: "The answer is not checked." },
  calculation: { column: "calculation", without: "The answer is typed in." },
  defaultExpression: { column: "default", without: "The question has no default." },
  choiceFilter: { column: "choice_filter", without: "All choices are offered." },
  rowCount: { column: "repeat_count", without: "Rows are added by hand." },
};

/** Removes the logic that cannot work, and then whatever relied on it, with a warning for each. */
export function pruneLogic(form: Form, context: SurveyContext): void {
  for (let before = -1; before !== placedFields(form.fields).length; ) {
    const placed = placedFields(form.fields);
    before = placed.length;
    // A copy, since core remembers what it has learnt about a configuration.
    const current = structuredClone(form);
    const keys = new Set(placed.map(({ field }) => field.key));
    for (const one of placed) pruneField(one, current, keys, context);
  }
  const placed = placedFields(form.fields);
  const keys = new Set(placed.map(({ field }) => field.key));
  for (const { field } of placed) pruneLabels(field, keys, context);
}

function pruneField(
  { field, siblings, trail }: Placed,
  form: Configuration,
  keys: Set<string>,
  context: SurveyContext,
): void {
  const row = context.origins.get(field);
  if (!row) return;
  const remove = (column: string | undefined, why: string): void => {
    siblings.splice(siblings.indexOf(field), 1);
    keys.delete(field.key);
    leaveOut(row, column, why, context);
  };
  if ("fields" in field && field.fields.length === 0) {
    remove(undefined, `This ${field.type} has no questions.`);
    return;
  }
  const logic: Partial<Record<ExpressionMember, string>> = field;
  for (const member of expressionMembers) {
    const text = logic[member];
    if (text === undefined) continue;
    const lost = namesIn(text).find((name) => !keys.has(name) && context.leftOut.has(name));
    const why = lost
      ? missing(lost, context.leftOut.get(lost))
      : checkExpression(
          form,
          trail.map(({ key }) => key),
          text,
          member,
        );
    if (!why) continue;
    const { column, without } = logicColumns[member];
    // Kept, it would stay empty for ever, and mislead every expression that reads it.
    if (member === "calculation" && field.hidden) {
      remove(column, why);
      return;
    }
    logic[member] = undefined;
    if (member === "calculation") field.readOnly = undefined;
    if (member === "relevant") makeOptional(field);
    context.report.warn(row.at(column), `${why} ${without}`);
  }
}

/** Or people would have to make up answers to questions that do not apply. */
function makeOptional(outer: Field): void {
  for (const { field } of placedFields([outer])) {
    field.required = undefined;
    field.requiredIf = undefined;
  }
}

const labelColumns = [
  ["label", "label"],
  ["hint", "hint"],
  ["requiredMessage", "required_message"],
  ["constraintMessage", "constraint_message"],
] as const;

function pruneLabels(field: Field, keys: Set<string>, context: SurveyContext): void {
  const row = context.origins.get(field);
  for (const [member, column] of labelColumns) {
    const label = field[member];
    if (label === undefined || !row) continue;
    const lost = new Set<string>();
    field[member] = rewrite(label, (text) =>
      text.replace(reference, (_, inner: string) => {
        const name = inner.trim();
        if (keys.has(name)) return `\${${name}}`;
        lost.add(name);
        return "…";
      }),
    );
    for (const name of lost) {
      const why = missing(name, context.leftOut.get(name));
      context.report.warn(row.at(column), `${why} The text shows “…” in its place.`);
    }
  }
}

function rewrite(label: Label, change: (text: string) => string): Label {
  if (typeof label === "string") return change(label);
  return Object.fromEntries(
    Object.entries(label).map(([language, text]) => [language, change(text)]),
  );
}

function namesIn(text: string): string[] {
  return [...text.matchAll(reference)].flatMap(([, name]) => name ?? []);
}

function missing(name: string, row: Row | undefined): string {
  return row
    ? `This needs ${quote(name)} of row ${row.number}, which was left out.`
    : `No question is named ${quote(name)}.`;
}

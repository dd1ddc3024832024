import {
  type Configuration,
  checkExpression,
  type ExpressionMember,
  expressionMembers,
  type Field,
  parseConfiguration,
} from "@fieldcase/core";
import { leaveOut, type SurveyContext, whyMissing } from "./context.ts";
import { reference } from "./expression-text.ts";
import { type Placed, placedFields } from "./placed-fields.ts";

type Form = Configuration & { fields: Field[] };
type Logic = Partial<Record<ExpressionMember, string>>;
/** Why an expression cannot be used, if it cannot. */
type Judge = (placed: Placed, member: ExpressionMember, text: string) => string | undefined;

/** The column behind each expression, and what it means to do without it. */
const logicColumns: Record<ExpressionMember, { column: string; without: string }> = {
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
  let pruned = true;
  while (pruned) {
    pruned =
      prune(form, judgeAlone(form, context), context) || prune(form, judgeTogether(form), context);
  }
}

function judgeAlone(form: Form, context: SurveyContext): Judge {
  // A copy, since core remembers what it has learnt about a configuration.
  const current = { ...form, fields: structuredClone(form.fields) };
  const keys = new Set(placedFields(form.fields).map(({ field }) => field.key));
  return ({ trail }, member, text) => {
    const names = [...text.matchAll(reference)].flatMap(([, name]) => name ?? []);
    const lost = names.find((name) => !keys.has(name) && context.leftOut.has(name));
    const fieldTrail = trail.map(({ key }) => key);
    return lost ? whyMissing(lost, context) : checkExpression(current, fieldTrail, text, member);
  };
}

/** A cycle shows only in the form as a whole. */
function judgeTogether(form: Form): Judge {
  const parsed = parseConfiguration(form);
  const faults = new Map(
    parsed.ok ? [] : parsed.faults.map(({ path, message }) => [path, message]),
  );
  return ({ path }, member) => faults.get(`${path}/${member}`);
}

/** Says whether it removed anything. */
function prune(form: Form, judge: Judge, context: SurveyContext): boolean {
  return placedFields(form.fields)
    .map((placed) => pruneField(placed, judge, context))
    .includes(true);
}

function pruneField(placed: Placed, judge: Judge, context: SurveyContext): boolean {
  const { field, siblings } = placed;
  const row = context.origins.get(field);
  if (!row) return false;
  const remove = (column: string | undefined, why: string): true => {
    siblings.splice(siblings.indexOf(field), 1);
    leaveOut(row, column, why, context);
    return true;
  };
  if ("fields" in field && field.fields.length === 0) {
    return remove(undefined, `This ${field.type} has no questions.`);
  }
  const logic: Logic = field;
  let pruned = false;
  for (const member of expressionMembers) {
    const text = logic[member];
    const why = text && judge(placed, member, text);
    if (!why) continue;
    const { column, without } = logicColumns[member];
    // Kept, it would stay empty for ever, and mislead every expression that reads it.
    if (member === "calculation" && field.hidden) return remove(column, why);
    logic[member] = undefined;
    if (member === "calculation") field.readOnly = undefined;
    if (member === "relevant") makeOptional(field);
    context.report.warn(row.at(column), `${why} ${without}`);
    pruned = true;
  }
  return pruned;
}

/** Or people would have to make up answers to questions that do not apply. */
function makeOptional(outer: Field): void {
  for (const { field } of placedFields([outer])) {
    field.required = undefined;
    field.requiredIf = undefined;
  }
}

import { type Field, type GroupField, labelText, limits, type RepeatField } from "@fieldcase/core";
import { quote } from "../report.ts";
import { flagOf, type Row } from "../sheets/row.ts";
import { leaveOut, type SurveyContext } from "./context.ts";
import { rangeOf } from "./parameters.ts";
import { fieldOf } from "./question.ts";
import { type Blank, type QuestionType, questionTypeOf } from "./question-types.ts";
import { otherOf, selectOf } from "./select.ts";

/** The form itself, or a group or repeat that has begun. */
type Level = { fields: Field[]; names: Map<string, Row>; trail: string[] };
type Opened = Level & { field: GroupField | RepeatField; row: Row };

export function readSurvey(rows: Row[], context: SurveyContext): Field[] {
  const { report } = context;
  const top: Level = { fields: [], names: new Map(), trail: [] };
  const open: Opened[] = [];
  const nameNote = noteNamer(rows);

  for (const row of rows) {
    const level = open.at(-1) ?? top;
    const title = labelText(context.languages.take(row, "label"), undefined, row.peek("name"));
    row.question = title ? [...level.trail, title.slice(0, 120).toWellFormed()] : level.trail;
    const type = usableTypeOf(row, context);
    if (!type) continue;
    if (type.kind === "end") {
      close(open, type.type, row, context);
      continue;
    }

    const blank = blankOf(type, row, context);
    const name = row.take("name") ?? (blank.type === "note" ? nameNote() : undefined);
    if (name === undefined) report.error(row.at("name"), "This row needs a name.");
    const field = fieldOf(name ?? "", blank, row, context);
    add(field, row, level, context);
    if (type.kind === "select" && type.orOther && name) add(otherOf(name), row, level, context);
    if ("fields" in field) {
      if (open.length === limits.caseDepth) {
        report.error(row.at(), `Groups and repeats are nested more than ${limits.caseDepth} deep.`);
        return top.fields;
      }
      open.push({ field, row, fields: field.fields, names: new Map(), trail: row.question });
    }
  }
  for (const { field, row } of open) reportUnended(field, row, context);
  return top.fields;
}

type UsableType = Exclude<QuestionType, { kind: "unsupported" }>;

function usableTypeOf(row: Row, context: SurveyContext): UsableType | undefined {
  const text = row.take("type");
  const type = questionTypeOf(text ?? "");
  if (flagOf(row.take("disabled"))) leaveOut(row, "disabled", "This row is disabled.", context);
  else if (text === undefined) leaveOut(row, undefined, "This row has no type.", context);
  else if (type.kind !== "unsupported") return type;
  else leaveOut(row, "type", `A question of the type ${quote(text)} ${type.reason}.`, context);
  return undefined;
}

function blankOf(type: UsableType, row: Row, context: SurveyContext): Blank {
  if (type.kind === "plain") return type.blank;
  if (type.kind === "range") return rangeOf(row, context.report);
  if (type.kind === "select") return selectOf(type, row, context);
  return { type: type.type, fields: [] };
}

function add(field: Field, row: Row, level: Level, { report, origins }: SurveyContext): void {
  const { key } = field;
  const namesake = level.names.get(key);
  if (key === "_id") report.error(row.at("name"), "The name “_id” is reserved. Choose another.");
  else if (namesake && key !== "") {
    report.error(row.at("name"), `The name ${quote(key)} is taken by row ${namesake.number}.`);
  }
  if (/\s/.test(key)) {
    report.warn(
      row.at("name"),
      "This name has spaces in it. It was kept, but expressions cannot use it.",
    );
  }
  level.names.set(key, namesake ?? row);
  level.fields.push(field);
  origins.set(field, row);
}

/** Ends the innermost of its type, so that one missing end is one error. */
function close(open: Opened[], type: "group" | "repeat", row: Row, context: SurveyContext): void {
  row.takeAll();
  const at = open.findLastIndex(({ field }) => field.type === type);
  if (at < 0) context.report.error(row.at("type"), `No ${type} has begun that could end here.`);
  else
    for (const unended of open.splice(at).slice(1))
      reportUnended(unended.field, unended.row, context);
}

function reportUnended({ type }: Field, row: Row, { report }: SurveyContext): void {
  report.error(
    row.at("type"),
    `This ${type} never ends. Add “end_${type}” after its last question.`,
  );
}

/** Notes need no name. Theirs are counted, so that a blank row above changes none. */
function noteNamer(rows: Row[]): () => string {
  const taken = new Set(rows.map((row) => row.peek("name")));
  let count = 0;
  return () => {
    do count++;
    while (taken.has(`note_${count}`));
    return `note_${count}`;
  };
}

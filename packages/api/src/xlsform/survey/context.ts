import type { Configuration, Field } from "@fieldcase/core";
import { quote, type Report } from "../report.ts";
import type { ChoiceLists } from "../sheets/choice-lists.ts";
import type { Languages } from "../sheets/languages.ts";
import type { Row } from "../sheets/row.ts";

/** What the steps of one conversion share. */
export type SurveyContext = {
  report: Report;
  languages: Languages;
  choices: ChoiceLists;
  external_choices: ChoiceLists;
  /** The row that each field came from. */
  origins: Map<Field, Row>;
  /** The rows that gave no field, by their names. */
  leftOut: Map<string, Row>;
  lists: NonNullable<Configuration["lists"]>;
};

export function leaveOut(
  row: Row,
  column: string | undefined,
  why: string,
  context: SurveyContext,
): void {
  const name = row.peek("name");
  if (name) context.leftOut.set(name, row);
  row.takeAll();
  context.report.warn(row.at(column), `${why} It was left out.`);
}

export function whyMissing(name: string, { leftOut }: SurveyContext): string {
  const row = leftOut.get(name);
  return row
    ? `This needs ${quote(name)} of row ${row.number}, which was left out.`
    : `No question is named ${quote(name)}.`;
}

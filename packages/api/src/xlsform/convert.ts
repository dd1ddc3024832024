import { limits, type Pointer } from "@fieldcase/core";
import type { Remark } from "../configurations/form-file.ts";
import type { Location } from "../configurations/locate-in-json.ts";
import { Refusal } from "./refusal.ts";
import { locationOf, Report } from "./report.ts";
import { ChoiceLists } from "./sheets/choice-lists.ts";
import { formSheetsOf, isFormSheet } from "./sheets/form-sheets.ts";
import { Languages } from "./sheets/languages.ts";
import { flagOf } from "./sheets/row.ts";
import { digestOf, namesOf, policiesOf, settingColumns } from "./sheets/settings.ts";
import { warnOfUntaken } from "./sheets/table.ts";
import { caseNamePointer, takeCaseName } from "./survey/case-name.ts";
import { checkLabels } from "./survey/check-labels.ts";
import { takeClockOutOfCalculations } from "./survey/clock.ts";
import type { SurveyContext } from "./survey/context.ts";
import { columnNames, expressionOf, listNames } from "./survey/expression-text.ts";
import { placedFields } from "./survey/placed-fields.ts";
import { pruneLogic } from "./survey/prune-logic.ts";
import { readSurvey } from "./survey/read-survey.ts";
import { addSections } from "./survey/sections.ts";
import { readSheets } from "./workbook/read-sheets.ts";

export type Conversion =
  | { kind: "broken"; errors: Remark[] }
  | { kind: "converted"; json: string; warnings: Remark[]; locations: Map<Pointer, Location> };

/** Takes as long as the file makes it, so the server calls it through `readXlsform`. */
export async function convertXlsform(fileName: string, bytes: Buffer): Promise<Conversion> {
  const report = new Report();
  const sheets = formSheetsOf(await readSheets(bytes, isFormSheet), report);
  // Without its headers, a sheet would raise an error in every row that relies on it.
  if (report.errors.length > 0) return { kind: "broken", errors: report.errors };
  const [settings, ...belowSettings] = sheets.settings.rows;
  for (const row of belowSettings) report.warn(row.at(), "Only the first row of settings is read.");

  const context = contextOf(sheets, report);
  const fields = readSurvey(sheets.survey.rows, context);
  if (report.errors.length > 0) return { kind: "broken", errors: report.errors };

  const names = namesOf(settings, fileName, report);
  const languages = context.languages.codes.length > 0 ? context.languages.codes : undefined;
  const namingField = takeCaseName(settings, fields, context);
  takeClockOutOfCalculations(fields, context);
  // Before the steps whose work grows with the size.
  jsonWithinLimit(fields);
  pruneLogic({ ...names, edition: "1", fields, lists: context.lists }, context);
  if (fields.length === 0) {
    if (report.warnings.length > 0) return { kind: "broken", errors: report.warnings };
    throw new Refusal("has no questions under the header of its survey sheet.");
  }
  checkLabels(fields, context);
  addSections(fields);

  const lists = Object.keys(context.lists).length > 0 ? context.lists : undefined;
  const caseName = caseNamePointer(namingField, settings, fields, context);
  const content = { ...names, languages, caseName, fields, lists };
  const digest = digestOf(jsonWithinLimit(content));
  const form = {
    ...content,
    edition: settings?.take("version") ?? digest,
    ...policiesOf(settings),
  };

  const listRows = [context.choices.usedRows, context.external_choices.usedRows];
  for (const rows of [sheets.survey.rows, ...listRows, settings ? [settings] : []]) {
    warnOfUntaken(rows, report);
  }
  const locations = new Map<Pointer, Location>();
  for (const { field, path } of placedFields(fields)) {
    const row = context.origins.get(field);
    if (row) locations.set(path, locationOf(row.at()));
  }
  for (const [setting, column] of Object.entries(settingColumns)) {
    if (settings) locations.set(`/${setting}`, locationOf(settings.at(column)));
  }
  return { kind: "converted", json: JSON.stringify(form), warnings: report.warnings, locations };
}

const logicColumn =
  /^(relevant|required|constraint|calculation|default|choice_filter|repeat_count|instance_name)$/;

function contextOf(sheets: ReturnType<typeof formSheetsOf>, report: Report): SurveyContext {
  const { survey, choices, external } = sheets;
  const [settings] = sheets.settings.rows;
  const expressions = [...survey.rows, ...sheets.settings.rows]
    .flatMap(({ cells }) => cells)
    .flatMap(([{ name = "" }, text]) => (logicColumn.test(name) ? expressionOf(text) : []));
  const languages = new Languages(survey.columns, choices.columns, settings, report);
  const forLists = {
    languages,
    report,
    columnNames: new Set(expressions.flatMap(columnNames)),
    allowsDuplicates: flagOf(settings?.take("allow_choice_duplicates")) ?? false,
  };
  const choiceLists = new ChoiceLists(choices.rows, forLists);
  const lookups = expressions.flatMap(listNames).flatMap((name) => {
    const options = choiceLists.find(name);
    return options ? [[name, options] as const] : [];
  });
  return {
    report,
    languages,
    choices: choiceLists,
    external_choices: new ChoiceLists(external.rows, { ...forLists, allowsDuplicates: true }),
    origins: new Map(),
    leftOut: new Map(),
    lists: Object.fromEntries(lookups),
  };
}

/** A long list that many questions share makes a small workbook a huge configuration. */
function jsonWithinLimit(content: object): string {
  let length = 0;
  return JSON.stringify(content, (key, value: unknown) => {
    if (value !== undefined)
      length += key.length + (typeof value === "string" ? value.length : 0) + 5;
    if (length <= limits.formBytes) return value;
    const limit = `${limits.formBytes / 2 ** 20} MiB`;
    throw new Refusal(
      `makes a configuration of more than ${limit}. Shorten its longest lists.`,
      "too_large",
    );
  });
}

import { Refusal } from "../refusal.ts";
import { quote, type Report } from "../report.ts";
import type { Sheet, Workbook } from "../workbook/read-sheets.ts";
import { choicesHeaders, fold, settingsHeaders, surveyHeaders } from "./headers.ts";
import { type Table, tableOf } from "./table.ts";

const roles = {
  survey: /^surveys?$/,
  choices: /^choices?(andcolumns)?$/,
  external: /^externalchoices$/,
  settings: /^settings?$/,
  entities: /^entities$/,
};

export function isFormSheet(name: string): boolean {
  return Object.values(roles).some((pattern) => pattern.test(fold(name)));
}

type FormSheets = Record<"survey" | "choices" | "external" | "settings", Table>;

export function formSheetsOf({ sheetNames, sheets }: Workbook, report: Report): FormSheets {
  function sheetFor(role: keyof typeof roles): Sheet | undefined {
    const [sheet, ...others] = sheets.filter(({ name }) => roles[role].test(fold(name)));
    for (const { name } of others) {
      report.error(
        { sheet: name, row: 1 },
        `There is a ${role} sheet already. Rename one of the two.`,
      );
    }
    return sheet;
  }
  const survey = sheetFor("survey") ?? (sheetNames.length === 1 ? sheets[0] : undefined);
  if (!survey) {
    const names = sheetNames.slice(0, 10).map(quote).join(", ");
    throw new Refusal(
      `has no sheet named “survey”, which an XLSForm needs. Its sheets are ${names}.`,
    );
  }
  if (survey.cells.size === 0) throw new Refusal(`has nothing on the sheet ${quote(survey.name)}.`);

  const entities = sheetFor("entities");
  const [, firstEntity] = entities?.cells.keys() ?? [];
  if (entities && firstEntity) {
    const message =
      "Entities are not supported, so this sheet was ignored. A case itself can be edited again.";
    report.warn({ sheet: entities.name, row: firstEntity }, message);
  }
  const listColumns = ["list_name", "name"];
  return {
    survey: tableOf(survey, surveyHeaders, ["type", "name"], report),
    choices: tableOf(sheetFor("choices"), choicesHeaders, listColumns, report),
    external: tableOf(sheetFor("external"), choicesHeaders, listColumns, report),
    settings: tableOf(sheetFor("settings"), settingsHeaders, [], report),
  };
}

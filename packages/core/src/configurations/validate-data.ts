import { isJsonObject } from "../json/value.ts";
import { answerCheck, type Check } from "./check-answer.ts";
import { checkJson, inexactNumber } from "./check-json.ts";
import type { Configuration, Fault, Field, RepeatField } from "./configuration.ts";
import { FaultList } from "./fault-list.ts";

// Editions never change, so each is compiled once for as long as the caller holds on to it.
const caseChecks = new WeakMap<Configuration, Check>();
const fieldChecks = new WeakMap<Field, Check>();

/** The faults that refuse a save, up to 1,000. For `required`, see `missingAnswers`. */
export function validateData(configuration: Configuration, data: unknown): Fault[] {
  if (!isJsonObject(data)) return [{ path: "", message: "A case must be a JSON object." }];
  let check = caseChecks.get(configuration);
  if (!check) {
    const { fields, languages } = configuration;
    check = fields ? objectCheck(fields, languages, { isRow: false }) : checkJson;
    caseChecks.set(configuration, check);
  }
  const list = new FaultList();
  check(data, list);
  return list.faults;
}

/** Whether a save would accept `value` for this field, in whatever language. */
export function answerFits(field: Field, value: unknown): boolean {
  let check = fieldChecks.get(field);
  if (!check) {
    check = fieldCheck(field, undefined);
    fieldChecks.set(field, check);
  }
  const list = new FaultList();
  checkMember(check, value, list);
  return list.faults.length === 0;
}

function checkMember(check: Check, value: unknown, list: FaultList): void {
  if (typeof value === "number" && !Number.isFinite(value)) list.add(inexactNumber);
  else if (value !== null && value !== undefined) check(value, list);
}

function fieldCheck(field: Field, languages: string[] | undefined): Check {
  if (field.type === "group") return objectCheck(field.fields, languages, { isRow: false });
  if (field.type === "repeat") return repeatCheck(field, languages);
  return answerCheck(field, languages);
}

function objectCheck(
  fields: Field[],
  languages: string[] | undefined,
  { isRow }: { isRow: boolean },
): Check {
  const checks = new Map(fields.map((field) => [field.key, fieldCheck(field, languages)]));
  return (value, list) => {
    if (!isJsonObject(value)) return list.add("Must be an object of answers.");
    for (const key of Object.keys(value)) {
      const check = checks.get(key);
      if (check) {
        list.steps.push(key);
        checkMember(check, value[key], list);
        list.steps.pop();
      } else if (!isRow || key !== "_id") {
        list.add("This edition of the configuration has no such field.", key);
      }
    }
  };
}

function repeatCheck(field: RepeatField, languages: string[] | undefined): Check {
  const { maxRows = Infinity } = field;
  const checkRow = objectCheck(field.fields, languages, { isRow: true });
  return (rows, list) => {
    if (!Array.isArray(rows)) return list.add("Must be a list of rows.");
    if (rows.length > maxRows) list.add(`Has ${rows.length} rows; the limit is ${maxRows}.`);
    let ids: Set<string> | undefined;
    for (let at = 0; at < rows.length && !list.full; at++) {
      const row: unknown = rows[at];
      const id = isJsonObject(row) ? row._id : undefined;
      list.steps.push(at);
      if (typeof id === "string") {
        ids ??= new Set();
        if (ids.has(id)) list.add("An earlier row has the same _id.", "_id");
        ids.add(id);
      } else if (id !== undefined) list.add("A row's _id must be a string.", "_id");
      checkRow(row, list);
      list.steps.pop();
    }
  };
}

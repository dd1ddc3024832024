import {
  type Configuration,
  childPointer,
  type Field,
  hasLogic,
  initialAnswers,
  isJsonObject,
  type Json,
  type JsonObject,
  jsonEqual,
  type Pointer,
  type RepeatField,
  recalculate,
  valueAt,
} from "@fieldcase/core";
import { newRow } from "../rows/new-row.ts";
import { writeAt } from "../store/write-at.ts";
import { holdsAnswer } from "./asked.ts";
import { stateOf } from "./form-state.ts";
import { hasDefault, startAnswers } from "./start-answers.ts";

/** Row counts that feed on each other must not hang the page. */
const mostPasses = 8;
const mostNewRows = 1_000;

/** The answers of a new case. */
export function startCase(configuration: Configuration): JsonObject {
  return followEdit(configuration, undefined, startAnswers(configuration, {}, ""));
}

/**
 * What a person's edit brings with it: rows where a `rowCount` has changed, defaults for questions
 * that have come up, and calculations. It removes nothing that anybody entered.
 */
export function followEdit(
  configuration: Configuration,
  before: JsonObject | undefined,
  edited: JsonObject,
): JsonObject {
  if (!hasLogic(configuration)) return edited;
  const was = before && stateOf(configuration, before);
  let seen = recalculate(configuration, edited);
  let data = seen;
  let room = mostNewRows;

  function rowsAskedIn(answers: JsonObject, path: Pointer): number | undefined {
    const state = stateOf(configuration, answers);
    return state?.isRelevant(path) ? state.rowCountAt(path) : 0;
  }

  function fitRows(field: RepeatField, path: Pointer, isNew: boolean): void {
    const count = rowsAskedIn(seen, path) ?? 0;
    if (before && !isNew && rowsAskedIn(before, path) === count) return;
    const given = rowsAt(seen, path);
    const rows = [...given];
    // A row's defaults may read the rows before it.
    const startOf = (at: number): JsonObject =>
      startAnswers(configuration, writeAt(seen, path, rows.slice(0, at)), `${path}/${at}`);
    while (rows.length > count && isUntouched(field, rows.at(-1), startOf(rows.length - 1)))
      rows.pop();
    for (; rows.length < count && room > 0; room--)
      rows.push({ ...newRow(), ...startOf(rows.length) });
    if (rows.length !== given.length) data = writeAt(data, path, rows[0] ? rows : undefined);
  }

  function giveDefault(row: Pointer, path: Pointer): void {
    if (valueAt(seen, path) !== undefined || was?.isRelevant(path) !== false) return;
    if (!stateOf(configuration, seen)?.isRelevant(path)) return;
    const value = valueAt(
      initialAnswers(configuration, seen, row, new Date()),
      path.slice(row.length),
    );
    if (value !== undefined) data = writeAt(data, path, value);
  }

  function visit(fields: Field[], row: Pointer, holder: Pointer): void {
    const isNew = row !== "" && valueAt(before, row) === undefined;
    // Another row stood here before a move, and says nothing about this one.
    const isSameRow = valueAt(before, `${row}/_id`) === valueAt(seen, `${row}/_id`);
    for (const field of fields.filter(followsEdits)) {
      const path = childPointer(holder, field.key);
      if (field.type === "group") visit(field.fields, row, path);
      else if (field.type === "repeat") {
        if (field.rowCount && (isNew || isSameRow)) fitRows(field, path, isNew);
        if (valueAt(data, path) !== valueAt(seen, path) || !field.fields.some(followsEdits))
          continue;
        for (const at of rowsAt(seen, path).keys())
          visit(field.fields, `${path}/${at}`, `${path}/${at}`);
      } else if (!isNew && isSameRow) giveDefault(row, path);
    }
  }

  for (let pass = 0; pass < mostPasses; pass++) {
    visit(configuration.fields ?? [], "", "");
    if (data === seen) break;
    seen = recalculate(configuration, data);
    data = seen;
  }
  return data;
}

const following = new WeakMap<Field, boolean>();

function followsEdits(field: Field): boolean {
  let follows = following.get(field);
  follows ??=
    "fields" in field
      ? (field.type === "repeat" && !!field.rowCount) || field.fields.some(followsEdits)
      : hasDefault(field);
  following.set(field, follows);
  return follows;
}

function rowsAt(data: JsonObject, path: Pointer): Json[] {
  const rows = valueAt(data, path);
  return Array.isArray(rows) ? rows : [];
}

/** Nothing is in the row but what it began with. */
function isUntouched(
  { fields }: { fields: Field[] },
  row: Json | undefined,
  start?: Json,
): boolean {
  return fields.every((field) => {
    const [value, first] = [row, start].map((one) => valueAt(one, childPointer("", field.key)));
    if (field.type === "group" && isJsonObject(value)) return isUntouched(field, value, first);
    return !holdsAnswer(field, value) || jsonEqual(value, first);
  });
}

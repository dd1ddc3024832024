import {
  type Configuration,
  childPointer,
  evaluateForm,
  type Field,
  fieldTrail,
  initialAnswers,
  type JsonObject,
  type Pointer,
  valueAt,
} from "@fieldcase/core";
import { writeAt } from "../store/write-at.ts";

/**
 * What the case (`path` is "") or a new row begins with. A question that is not asked yet gets its
 * default once it is, or it would begin as an irrelevant answer.
 */
export function startAnswers(
  configuration: Configuration,
  data: JsonObject,
  path: Pointer,
): JsonObject {
  const now = new Date();
  let answers = initialAnswers(configuration, data, path, now);
  if (Object.keys(answers).length === 0) return answers;
  const state = evaluateForm(configuration, withRow(data, path, answers), now);
  const holder = fieldTrail(configuration.fields, path).at(-1)?.field ?? configuration;
  for (const own of defaultsIn(("fields" in holder && holder.fields) || [], "")) {
    if (!state.isRelevant(path + own)) answers = writeAt(answers, own, undefined);
  }
  return answers;
}

export function hasDefault(field: Field): boolean {
  return !field.calculation && (field.default ?? field.defaultExpression) !== undefined;
}

function defaultsIn(fields: Field[], path: Pointer): Pointer[] {
  return fields.flatMap((field) => {
    const own = childPointer(path, field.key);
    if (field.type === "group") return defaultsIn(field.fields, own);
    return hasDefault(field) ? own : [];
  });
}

/** A repeat's first row has no list to go into yet. */
function withRow(data: JsonObject, path: Pointer, row: JsonObject): JsonObject {
  const repeat = path.slice(0, path.lastIndexOf("/"));
  if (path === "" || Array.isArray(valueAt(data, repeat))) return writeAt(data, path, row);
  return writeAt(data, repeat, [row]);
}

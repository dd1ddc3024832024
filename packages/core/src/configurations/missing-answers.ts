import { getMember, isJsonObject, type Json } from "../json/value.ts";
import type { Configuration, Fault, Field } from "./configuration.ts";
import { FaultList } from "./fault-list.ts";

export const answerRequired = "An answer is required.";

/** The `required` fields that are empty, up to 1,000. `submitFaults` also knows a form's logic. */
export function missingAnswers(configuration: Configuration, data: Json): Fault[] {
  const list = new FaultList();
  findMissing(configuration.fields ?? [], data, list);
  return list.faults;
}

function findMissing(fields: Field[], answers: Json | undefined, list: FaultList): void {
  if (list.full) return;
  for (const field of fields) {
    const value = isJsonObject(answers) ? getMember(answers, field.key) : undefined;
    list.steps.push(field.key);
    if (field.required && field.type !== "note" && isEmpty(value)) list.add(answerRequired);
    if (field.type === "group") findMissing(field.fields, value, list);
    if (field.type === "repeat" && Array.isArray(value)) {
      for (const [at, row] of value.entries()) {
        list.steps.push(at);
        findMissing(field.fields, row, list);
        list.steps.pop();
      }
    }
    list.steps.pop();
  }
}

export function isEmpty(value: Json | undefined): boolean {
  if (typeof value === "string") return value.trim() === "";
  if (Array.isArray(value)) return value.length === 0;
  if (isJsonObject(value)) return Object.values(value).every(isEmpty);
  return value === null || value === undefined;
}

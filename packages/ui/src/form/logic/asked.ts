import {
  type Field,
  type FormState,
  getMember,
  isJsonObject,
  type Json,
  type Pointer,
} from "@fieldcase/core";
import { isAnswered } from "../../answers/answered.ts";

/** Its answer is a calculation or a stamp. */
export function isAutomatic(field: Field): boolean {
  return Boolean(field.calculation || ("stamp" in field && field.stamp));
}

export function isAsked(field: Field, path: Pointer, state: FormState | undefined): boolean {
  return !field.hidden && (state?.isRelevant(path) ?? true);
}

/** Whether there is something in it that a person can see and remove. */
export function holdsAnswer(field: Field, value: Json | undefined): boolean {
  if (field.hidden || isAutomatic(field)) return false;
  if (!("fields" in field)) return isAnswered(value);
  return [value ?? []]
    .flat()
    .filter(isJsonObject)
    .some((row) => field.fields.some((inner) => holdsAnswer(inner, getMember(row, inner.key))));
}

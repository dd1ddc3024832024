import { childPointer, type Pointer } from "../json/pointer.ts";
import { getMember, isJsonObject, type Json } from "../json/value.ts";
import type { Field } from "./configuration.ts";

export type ImageAnswer = { path: Pointer; id: string };

/** Each answered image question, in the form's order, with its id in lower case. */
export function imageAnswers(
  fields: Field[],
  data: Json | undefined,
  at: Pointer = "",
): ImageAnswer[] {
  if (Array.isArray(data)) {
    return data.flatMap((row, index) => imageAnswers(fields, row, childPointer(at, String(index))));
  }
  if (!isJsonObject(data)) return [];
  return fields.flatMap((field) => {
    const value = getMember(data, field.key);
    const path = childPointer(at, field.key);
    if ("fields" in field) return imageAnswers(field.fields, value, path);
    const isImage = field.type === "image" && typeof value === "string";
    return isImage ? [{ path, id: value.toLowerCase() }] : [];
  });
}

import { valueAt } from "../json/pointer.ts";
import { getMember, isJsonObject, type Json } from "../json/value.ts";
import type { Configuration } from "./configuration.ts";
import { fieldTrail } from "./field-trail.ts";
import { labelText } from "./label-text.ts";

/** The answer that `caseName` points at, as text; `null` while there is none. */
export function caseName(configuration: Configuration, data: Json): string | null {
  const { caseName: pointer, fields, languages = [] } = configuration;
  if (pointer === undefined) return null;
  const value = valueAt(data, pointer);
  const field = fieldTrail(fields, pointer).at(-1)?.field;

  if (field && "options" in field) {
    const chosen = Array.isArray(value) ? value : [value];
    const labels = field.options
      .filter((option) => chosen.includes(option.value))
      .map((option) => labelText(option.label, languages[0], String(option.value)));
    return labels.join(", ") || null;
  }
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  const texts = isJsonObject(value)
    ? [...languages.map((language) => getMember(value, language)), ...Object.values(value)]
    : [value];
  return texts.find(hasText) ?? null;
}

function hasText(value: Json | undefined): value is string {
  return typeof value === "string" && value.trim() !== "";
}

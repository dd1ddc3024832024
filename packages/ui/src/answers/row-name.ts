import { type Field, getMember, isJsonObject, type Json } from "@fieldcase/core";
import { plainText } from "./answer-context.ts";

const longestName = 40;
const namingKey = /(^|_)(name|title|label)$/i;

/** What a row goes by: an answer that calls itself a name, or else its first short text or choice. */
export function rowName(
  fields: Field[] | undefined,
  row: Json | undefined,
  language?: string,
): string | undefined {
  if (!isJsonObject(row)) return undefined;
  const described = fields ?? Object.keys(row).map((key): Field => ({ key, type: "text" }));
  const naming = described.filter(({ key }) => namingKey.test(key));
  for (const field of [...naming, ...(fields ?? [])]) {
    const name = nameIn(field, getMember(row, field.key), language)?.trim();
    if (name && name.length <= longestName) return name;
  }
  return undefined;
}

function nameIn(field: Field, value: Json | undefined, language?: string): string | undefined {
  // A hidden answer is often one that every row copies from the case.
  if (field.hidden) return undefined;
  if (field.type === "choice") {
    return plainText(field.options.find((option) => option.value === value)?.label, language);
  }
  if (field.type !== "text" || field.multiline) return undefined;
  const texts = isJsonObject(value)
    ? [getMember(value, language ?? ""), ...Object.values(value)]
    : [value];
  return texts.find((text): text is string => typeof text === "string" && text !== "");
}

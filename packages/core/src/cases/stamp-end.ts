import type { Configuration, Field } from "../configurations/configuration.ts";
import { stampFor } from "../expressions/initial-answers.ts";
import { getMember, type JsonObject, setMember } from "../json/value.ts";
import { asObject, asRows } from "../merge/shape.ts";

/** The answers with every `stamp: "end"` set to now. The same object where the form has none. */
export function stampEnd(configuration: Configuration, data: JsonObject, now: Date): JsonObject {
  function stamp(fields: Field[], answers: JsonObject): JsonObject {
    const stamping = fields.filter(holdsEndStamp);
    if (stamping.length === 0) return answers;
    const copy = { ...answers };
    for (const field of stamping) {
      const value = getMember(answers, field.key);
      if (field.type === "group") setMember(copy, field.key, stamp(field.fields, asObject(value)));
      else if (field.type === "repeat") {
        const rows = asRows(value).map((row) => stamp(field.fields, row));
        if (rows.length > 0) setMember(copy, field.key, rows);
      } else setMember(copy, field.key, stampFor(field, now));
    }
    return copy;
  }
  return stamp(configuration.fields ?? [], data);
}

function holdsEndStamp(field: Field): boolean {
  if ("fields" in field) return field.fields.some(holdsEndStamp);
  return "stamp" in field && field.stamp === "end";
}

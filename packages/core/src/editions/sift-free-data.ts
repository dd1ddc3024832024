import type { Configuration, Field } from "../configurations/configuration.ts";
import { getMember, isJsonObject, type Json, type JsonObject, setMember } from "../json/value.ts";
import { createSieve, type Sifted } from "./fit.ts";
import { unlessBare } from "./keys.ts";

/** Parts data that was saved without fields into what an edition's fields take, and the rest. */
export function siftFreeData(
  { fields = [], languages }: Configuration,
  data: JsonObject,
): { fitting: JsonObject; rest: JsonObject | undefined } {
  const sieves = new Map<Field, (answer: Json) => Sifted>();

  function siftObject(siblings: Field[], object: JsonObject): ReturnType<typeof siftFreeData> {
    const fitting: JsonObject = {};
    const rest: JsonObject = {};
    for (const [key, value] of Object.entries(object)) {
      const field = siblings.find((sibling) => sibling.key === key);
      const sifted = field ? siftAnswer(field, value) : { rest: value };
      if (sifted.fitting !== undefined) setMember(fitting, key, sifted.fitting);
      if (sifted.rest !== undefined) setMember(rest, key, sifted.rest);
    }
    return { fitting, rest: unlessBare(rest) };
  }

  function siftAnswer(field: Field, value: Json): Sifted {
    if (isOverwritten(field, value) && !("fields" in field)) return { rest: value };
    const sieve = sieves.get(field) ?? createSieve({ field, languages });
    sieves.set(field, sieve);
    const whole = sieve(value);
    if (whole.rest === undefined && !isOverwritten(field, value)) return whole;
    if (field.type === "group" && isJsonObject(value)) return siftObject(field.fields, value);
    if (field.type !== "repeat" || !Array.isArray(value) || !value.every(isJsonObject))
      return whole;
    const ids = new Set<string>();
    const fitting = value.slice(0, field.maxRows).map((row) => {
      const answers = siftObject(field.fields, row).fitting;
      if (typeof row._id !== "string" || ids.has(row._id)) return answers;
      ids.add(row._id);
      return { _id: row._id, ...answers };
    });
    // No field says which row an undeclared answer follows, so the list retires whole, as a copy.
    return { fitting, rest: value };
  }

  return siftObject(fields, data);
}

/** Whether a calculation would take the place of something in this value. */
function isOverwritten(field: Field, value: Json | undefined): boolean {
  if (value === undefined || value === null) return false;
  if (!("fields" in field)) return !!field.calculation;
  return [value]
    .flat()
    .filter(isJsonObject)
    .some((row) => field.fields.some((inner) => isOverwritten(inner, getMember(row, inner.key))));
}

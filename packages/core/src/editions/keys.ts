import { getMember, isJsonObject, type Json, type JsonObject, setMember } from "../json/value.ts";
import { asObject, type Side } from "../merge/shape.ts";

/** The way to a field through its groups, from the root of a case or of a row. */
export type Keys = string[];

export function readAt(object: JsonObject, keys: Keys): Side {
  let value: Side = object;
  for (const key of keys) value = isJsonObject(value) ? getMember(value, key) : undefined;
  return value;
}

/**
 * Writes into `object`, copying the groups on the way, as they may belong to somebody else.
 * `undefined` removes the member, and any group that this leaves empty.
 */
export function writeAt(object: JsonObject, [key, ...deeper]: Keys, value: Side): void {
  if (key === undefined) return;
  let member: Json | undefined = value;
  if (deeper.length > 0) {
    const group = { ...asObject(getMember(object, key)) };
    writeAt(group, deeper, value);
    member = unlessBare(group);
  }
  if (member === undefined) delete object[key];
  else setMember(object, key, member);
}

export function unlessBare(object: JsonObject): JsonObject | undefined {
  return Object.keys(object).length > 0 ? object : undefined;
}

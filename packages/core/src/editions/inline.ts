import { isJsonObject, type JsonObject } from "../json/value.ts";
import { asObject, asRows, type Side } from "../merge/shape.ts";
import { readAt, unlessBare, writeAt } from "./keys.ts";
import { freeKey, type Layout } from "./layout.ts";
import { retiredKey, type Scope } from "./scope.ts";

/** A case as it is stored: `retired` mirrors the rows of `data`, and is absent when empty. */
export type Parted = { data: JsonObject; retired?: JsonObject };

/** Puts each retired answer beside the live answers of its row. */
export function toInline({ configuration, scope }: Layout, { data, retired }: Parted): JsonObject {
  return join(scope, configuration.fields ? data : { [freeKey]: data }, retired);
}

export function fromInline({ configuration, scope }: Layout, inline: JsonObject): Parted {
  const parted = part(scope, inline);
  return configuration.fields ? parted : { ...parted, data: asObject(parted.data[freeKey]) };
}

function join(scope: Scope, data: JsonObject, retired: JsonObject | undefined): JsonObject {
  if (!retired) return data;
  const inline = { ...data };
  const own = { ...retired };
  for (const { keys, rows, mirror } of scope.slots) {
    const mirrored = mirror ? asRows(readAt(retired, mirror)) : [];
    if (!rows || !mirror || mirrored.length === 0) continue;
    const joined = asRows(readAt(data, keys)).map((row, at) => join(rows, row, mirrored[at]));
    if (joined.length > 0) writeAt(inline, keys, joined);
    writeAt(own, mirror, undefined);
  }
  writeAt(inline, [retiredKey], unlessBare(own));
  return inline;
}

function part(scope: Scope, { [retiredKey]: own, ...data }: JsonObject): Parted {
  const retired = { ...asObject(own) };
  for (const { keys, rows, mirror } of scope.slots) {
    if (!rows) continue;
    const parted = asRows(readAt(data, keys)).map((row) => part(rows, row));
    if (parted.length > 0)
      writeAt(
        data,
        keys,
        parted.map((row) => row.data),
      );
    if (mirror && parted.some((row) => row.retired)) {
      writeAt(
        retired,
        mirror,
        parted.map((row) => row.retired ?? {}),
      );
    }
  }
  return unlessBare(retired) ? { data, retired } : { data };
}

/** What a user sees of an inline value. */
export function withoutRetired(value: Side): Side {
  if (Array.isArray(value)) return value.map((item) => withoutRetired(item) ?? null);
  if (!isJsonObject(value)) return value;
  const members = Object.entries(value).filter(([key]) => key !== retiredKey);
  return Object.fromEntries(members.map(([key, member]) => [key, withoutRetired(member) ?? null]));
}

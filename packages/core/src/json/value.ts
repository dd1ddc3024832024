export type Json = null | boolean | number | string | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reads a member. Unlike `object[key]`, never finds `constructor` or `__proto__` by inheritance. */
export function getMember(object: JsonObject, key: string): Json | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Writes a member. `__proto__` is a legal JSON key, and plain assignment would swallow it. */
export function setMember(object: JsonObject, key: string, value: Json): void {
  if (key !== "__proto__") object[key] = value;
  else {
    Object.defineProperty(object, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
}

/** Deep equality, blind to the order of an object's keys. */
export function jsonEqual(a: Json | undefined, b: Json | undefined): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) {
    return (
      Array.isArray(b) && a.length === b.length && a.every((item, at) => jsonEqual(item, b[at]))
    );
  }
  if (!isJsonObject(a) || !isJsonObject(b)) return false;
  const keys = Object.keys(a);
  const others = Object.keys(b);
  if (keys.length !== others.length) return false;
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at] as string;
    // Keys mostly come in the same order, which saves asking whether `b` has this one.
    if (!jsonEqual(a[key], key === others[at] ? b[key] : getMember(b, key))) return false;
  }
  return true;
}

/**
 * Equal to `object`, with the very members of `known` wherever those are equal. Each later
 * comparison of the two then passes over them at once.
 */
export function sharingWith(known: JsonObject, object: JsonObject): JsonObject {
  const shared = { ...object };
  for (const key of Object.keys(object)) {
    const member = getMember(known, key);
    if (member !== undefined && jsonEqual(member, object[key])) setMember(shared, key, member);
  }
  return shared;
}

/** JSON text with sorted keys: the same for any two values that are `jsonEqual`. */
export function canonicalJson(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join(",")}]`;
  if (!isJsonObject(value)) return JSON.stringify(value);
  const members = Object.keys(value)
    .sort()
    .map((key) => `${JSON.stringify(key)}:${canonicalJson(value[key] ?? null)}`);
  return `{${members.join(",")}}`;
}

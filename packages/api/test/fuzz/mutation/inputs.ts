import { mutateBytes } from "./bytes.ts";
import { addresses, areas, durations, instants, oddText, pointers, uuids } from "./texts.ts";
import { isContainer, mutateValue, oddNumber, oddValue, withMember } from "./values.ts";

/** Members whose schema says only "text", and what such text looks like. */
const byName = [
  [/^(since|before)$/, instants],
  [/^(idle|renewWithin|maxAge|overlap)$/, durations],
  [/^(area|visible)$/, areas],
  [/^(redirectUris|origins|redirect_uri)$/, addresses],
  [/^(path|geometry)$/, pointers],
];

/**
 * A call's input with one member changed, added or left out. `known` holds the ids and codes of
 * things that exist, so that a call also meets those of another kind.
 */
export function mutateInput(random, input, schema, known) {
  if (!isContainer(input)) return input;
  const names = [...Object.keys(schema.properties ?? {}), ...Object.keys(input)];
  if (names.length === 0 || random.chance(0.04)) return mutateValue(random, input);
  // Answers and forms have far more to go wrong than the members around them.
  const trees = names.filter((name) => isContainer(input[name]));
  const name = random.pick(trees.length > 0 && random.chance(0.6) ? trees : names);
  const value = input[name];
  if (random.chance(0.05)) return withMember(input, name, undefined);
  if (value !== undefined && random.chance(isContainer(value) ? 0.9 : 0.5)) {
    return withMember(input, name, mutateMember(random, name, value, known));
  }
  if (random.chance(0.15)) return withMember(input, name, oddValue(random));
  return withMember(input, name, fitting(random, name, schema.properties?.[name] ?? {}, known));
}

/** Some text is only the wrapping of a value, a query or a file. */
function mutateMember(random, name, value, known) {
  if (typeof value !== "string" || random.chance(0.1)) return mutateValue(random, value);
  if (name === "base64")
    return mutateBytes(random, Buffer.from(value, "base64")).toString("base64");
  if (name === "query") {
    const members = Object.fromEntries(new URLSearchParams(value));
    return formOf(mutateInput(random, members, { properties: { scope: {}, dpop_jkt: {} } }, known));
  }
  const position = name === "cursor" ? positionIn(value) : undefined;
  if (position === undefined) return mutateValue(random, value);
  return Buffer.from(JSON.stringify(mutateValue(random, position))).toString("base64url");
}

function positionIn(cursor) {
  try {
    return JSON.parse(Buffer.from(cursor, "base64url").toString());
  } catch {
    return undefined;
  }
}

/** A value that the schema takes, or nearly. */
function fitting(random, name, schema, known) {
  if (schema.anyOf) return fitting(random, name, random.pick(schema.anyOf), known);
  if (schema.enum || schema.const) return random.pick(schema.enum ?? [schema.const]);
  const inner = (key, part) => fitting(random, key, part, known);
  const looks = byName.find(([pattern]) => pattern.test(name))?.[1];
  switch (random.pick([schema.type ?? "string"].flat())) {
    case "null":
      return null;
    case "boolean":
      return random.chance(0.5);
    case "number":
    case "integer":
      return random.pick([schema.minimum ?? 0, 1, 2, 3, schema.maximum ?? 4, oddNumber(random)]);
    case "array":
      return Array.from({ length: random.below(4) }, () => inner(name, schema.items));
    case "object": {
      const members = schema.properties ?? { [random.pick(pointers)]: schema.additionalProperties };
      return Object.fromEntries(Object.entries(members).map(([k, part]) => [k, inner(k, part)]));
    }
  }
  if (looks && random.chance(0.8)) return random.pick(looks);
  if (schema.format === "uuid") return random.pick(random.chance(0.8) ? known.ids : uuids);
  if (random.chance(0.35)) return random.pick(random.pick([known.ids, known.words]));
  if (schema.maxLength && random.chance(0.2)) {
    return random
      .pick(["x", "ﷺ", "😀", "%", "a "])
      .repeat(schema.maxLength)
      .slice(0, schema.maxLength);
  }
  return oddText(random);
}

export const textOf = (value) =>
  typeof value === "string" ? value : (JSON.stringify(value) ?? "");

/** A lone surrogate has no UTF-8, so it goes as the bytes that careless encoders make of one. */
export const percentEncoded = (value) =>
  encodeURIComponent(textOf(value).toWellFormed()).replaceAll("%EF%BF%BD", "%ED%A0%80");

export const formOf = (members) =>
  Object.entries(members ?? {})
    .filter(([, value]) => value !== undefined)
    .map((pair) => pair.map(percentEncoded).join("="))
    .join("&");

import type { Field, Label, Option } from "../configurations/configuration.ts";
import { getMember, isJsonObject, type Json } from "../json/value.ts";

export type Position = { lat: number; lon: number };

/** What a case is found by: in a search, and on the map. */
export type Findable = { answers: string[]; position?: Position };

/** The texts of all answers in all languages, and the first place in the form's order. */
export function findable(fields: Field[] | undefined, data: Json): Findable {
  const found: Findable = { answers: [] };
  if (fields) readFields(fields, data, found);
  else readFree(data, found);
  return found;
}

function readFields(fields: Field[], value: Json, found: Findable): void {
  if (Array.isArray(value)) for (const row of value) readFields(fields, row, found);
  if (!isJsonObject(value)) return;
  for (const field of fields) {
    const answer = getMember(value, field.key) ?? null;
    if (answer === null || field.type === "image") continue;
    if ("fields" in field) readFields(field.fields, answer, found);
    else if ("options" in field) readChoices(field.options, answer, found);
    else if (field.type === "geopoint" || field.type === "geometry") {
      found.position ??= positionOf(answer);
    } else readFree(answer, found);
  }
}

function readChoices(options: Option[], answer: Json, found: Findable): void {
  const chosen = new Set(Array.isArray(answer) ? answer : [answer]);
  for (const { value, label } of options) {
    if (chosen.has(value)) found.answers.push(...(textsOf(label) ?? [String(value)]));
  }
}

function textsOf(label: Label | undefined): string[] | undefined {
  if (!label) return undefined;
  return typeof label === "string" ? [label] : Object.values(label);
}

function readFree(value: Json, found: Findable): void {
  if (value === null || typeof value === "boolean") return;
  if (typeof value !== "object") {
    found.answers.push(String(value));
    return;
  }
  if (isJsonObject(value) && ("lat" in value || "coordinates" in value)) {
    found.position ??= positionOf(value);
  }
  for (const member of Object.values(value)) readFree(member, found);
}

/** A geopoint, or the first point of any GeoJSON. */
function positionOf(value: Json | undefined): Position | undefined {
  if (isJsonObject(value)) {
    const { lat, lon, coordinates, geometry, geometries, features } = value;
    return positionOf(coordinates ?? geometry ?? geometries ?? features) ?? onEarth(lon, lat);
  }
  if (!Array.isArray(value)) return undefined;
  if (typeof value[0] === "number") return onEarth(value[0], value[1]);
  return value.map(positionOf).find(Boolean);
}

function onEarth(lon: Json | undefined, lat: Json | undefined): Position | undefined {
  if (typeof lon !== "number" || typeof lat !== "number") return undefined;
  // Finer than a centimetre is noise, and PostgreSQL refuses arithmetic that underflows.
  const round = (degrees: number) => Number(degrees.toFixed(7));
  const fits = Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
  return fits ? { lat: round(lat), lon: round(lon) } : undefined;
}

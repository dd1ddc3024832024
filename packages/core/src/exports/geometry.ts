import type { Configuration, Label } from "../configurations/configuration.ts";
import { placeFields } from "../editions/lineage.ts";
import { pointerSteps } from "../json/pointer.ts";
import { getMember, isJsonObject, type Json, type JsonObject } from "../json/value.ts";
import { findable } from "../search/findable.ts";

/** A question that asks for a place. `path` is its keys from the case, as in a column's name. */
export type PlaceQuestion = { path: string; label: Label };

export function placeQuestions({ fields = [] }: Configuration): PlaceQuestion[] {
  return [...placeFields(fields).values()]
    .filter(({ field }) => field.type === "geopoint" || field.type === "geometry")
    .map(({ pointer, field }) => ({ path: pointer.slice(1), label: field.label ?? field.key }));
}

/** The answers to the first of these questions that has any, as one geometry of RFC 7946. */
export function geometryOf(questions: PlaceQuestion[], data: JsonObject): Json {
  for (const { path } of questions) {
    const found = answersAt(data, pointerSteps(`/${path}`)).flatMap(geometriesIn);
    const [first] = found;
    if (!first) continue;
    if (found.length === 1) return first;
    // GIS programs draw a MultiPolygon, but few of them a GeometryCollection.
    const isUniform = found.every(({ type }) => type === first.type);
    return isUniform && !String(first.type).startsWith("Multi")
      ? {
          type: `Multi${first.type}`,
          coordinates: found.map(({ coordinates = [] }) => coordinates),
        }
      : { type: "GeometryCollection", geometries: found };
  }
  return null;
}

/** Without fields, the point at which the map shows the case. */
export function freeGeometryOf(data: JsonObject): Json {
  const { position } = findable(undefined, data);
  return position ? { type: "Point", coordinates: [position.lon, position.lat] } : null;
}

function answersAt(value: Json | undefined, keys: string[]): Json[] {
  const [key, ...deeper] = keys;
  if (Array.isArray(value)) return value.flatMap((row) => answersAt(row, keys));
  if (!isJsonObject(value)) return [];
  return key === undefined ? [value] : answersAt(getMember(value, key), deeper);
}

function geometriesIn(value: Json | undefined): JsonObject[] {
  if (Array.isArray(value)) return value.flatMap(geometriesIn);
  if (!isJsonObject(value)) return [];
  const { type, coordinates = [], lon = null, lat = null, altitude } = value;
  switch (type) {
    case undefined:
      return [
        {
          type: "Point",
          coordinates: typeof altitude === "number" ? [lon, lat, altitude] : [lon, lat],
        },
      ];
    case "Feature":
      return geometriesIn(value.geometry);
    case "FeatureCollection":
      return geometriesIn(value.features);
    case "GeometryCollection":
      return geometriesIn(value.geometries);
    case "Polygon":
      return [{ type, coordinates: rewind(coordinates as Ring[]) }];
    case "MultiPolygon":
      return [{ type, coordinates: (coordinates as Ring[][]).map(rewind) }];
    default:
      return [{ type, coordinates }];
  }
}

type Ring = [number, number][];

/** RFC 7946 3.1.6: the outer ring runs counterclockwise, and holes run clockwise. */
function rewind(rings: Ring[]): Ring[] {
  return rings.map((ring, at) => (isClockwise(ring) === (at === 0) ? ring.toReversed() : ring));
}

function isClockwise(ring: Ring): boolean {
  let sum = 0;
  for (const [at, [x, y]] of ring.entries()) {
    const [nextX, nextY] = ring[at + 1] ?? [x, y];
    sum += (nextX - x) * (nextY + y);
  }
  return sum > 0;
}

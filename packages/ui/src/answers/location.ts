import { isJsonObject, type Json, type JsonObject } from "@fieldcase/core";

export type Position = { lat: number; lon: number };

const shapeNames = new Map([
  ["LineString", "Line"],
  ["MultiLineString", "Lines"],
  ["Polygon", "Area"],
  ["MultiPolygon", "Areas"],
]);

export function describeGeopoint({ lat, lon, altitude, accuracy }: JsonObject): string {
  const parts = [describePosition({ lat: Number(lat), lon: Number(lon) })];
  if (typeof altitude === "number") parts.push(`altitude ${altitude} m`);
  if (typeof accuracy === "number") parts.push(`± ${accuracy} m`);
  return parts.join(" · ");
}

export function describeGeometry(geometry: JsonObject): string {
  const positions = strokesIn(geometry).flat().map(describePosition);
  const [first] = positions;
  if (!first) return "Empty shape";
  // A ring ends on its first point again.
  const count = new Set(positions).size;
  if (count === 1) return first;
  const shape = shapeNames.get(String(geometry.type)) ?? "Shape";
  return `${shape} of ${count} points, from ${first}`;
}

export function describePosition({ lat, lon }: Position): string {
  const degrees = (angle: number) => `${Number(Math.abs(angle).toFixed(6))}°`;
  return `${degrees(lat)} ${lat < 0 ? "S" : "N"}, ${degrees(lon)} ${lon < 0 ? "W" : "E"}`;
}

/** The lines and rings of any GeoJSON. A point is a stroke of one position. */
export function strokesIn(node: Json | undefined): Position[][] {
  if (isJsonObject(node)) {
    const parts = node.coordinates ?? node.geometry ?? node.geometries ?? node.features;
    return node.type === "MultiPoint" ? [parts].flat().flatMap(strokesIn) : strokesIn(parts);
  }
  if (!Array.isArray(node)) return [];
  const point = positionOf(node);
  if (point.length > 0) return [point];
  const line = node.flatMap(positionOf);
  return line.length > 0 ? [line] : node.flatMap(strokesIn);
}

function positionOf(node: Json): Position[] {
  const [lon, lat] = Array.isArray(node) ? node : [];
  return typeof lon === "number" && typeof lat === "number" ? [{ lat, lon }] : [];
}

// Without fields a value is taken for a location only where that hides none of its members.
const geopointKeys = new Set(["lat", "lon", "altitude", "accuracy"]);
const geometryKeys = new Set(["type", "coordinates", "geometries", "bbox"]);
const geometryType = /^((Multi)?(Point|LineString|Polygon)|GeometryCollection)$/;

export function isGeopoint(value: JsonObject): boolean {
  const fits = ([key, member]: [string, Json]) =>
    geopointKeys.has(key) && typeof member === "number";
  return "lat" in value && "lon" in value && Object.entries(value).every(fits);
}

export function isGeometry(value: JsonObject): boolean {
  if (typeof value.type !== "string" || !geometryType.test(value.type)) return false;
  return Object.keys(value).every((key) => geometryKeys.has(key)) && strokesIn(value).length > 0;
}

export function isLocation(value: Json | undefined): boolean {
  return isJsonObject(value) && (isGeopoint(value) || isGeometry(value));
}

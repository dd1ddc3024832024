import { isJsonObject, type Json, type JsonObject } from "@fieldcase/core";

type Position = { lat: number; lon: number };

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
  const positions = positionsIn(geometry).map(describePosition);
  const [first] = positions;
  if (!first) return "Empty shape";
  // A ring ends on its first point again.
  const count = new Set(positions).size;
  if (count === 1) return first;
  const shape = shapeNames.get(String(geometry.type)) ?? "Shape";
  return `${shape} of ${count} points, from ${first}`;
}

function describePosition({ lat, lon }: Position): string {
  const degrees = (angle: number) => `${Number(Math.abs(angle).toFixed(6))}°`;
  return `${degrees(lat)} ${lat < 0 ? "S" : "N"}, ${degrees(lon)} ${lon < 0 ? "W" : "E"}`;
}

function positionsIn(node: Json | undefined): Position[] {
  if (isJsonObject(node)) {
    return positionsIn(node.coordinates ?? node.geometry ?? node.geometries ?? node.features);
  }
  if (!Array.isArray(node)) return [];
  const [lon, lat] = node;
  if (typeof lon === "number" && typeof lat === "number") return [{ lat, lon }];
  return node.flatMap(positionsIn);
}

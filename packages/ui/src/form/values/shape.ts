import { isJsonObject, type Json, type JsonObject, jsonEqual } from "@fieldcase/core";

export type ShapeType = "Point" | "LineString" | "Polygon";

/** Longitude, latitude, and whatever follows them. While it is typed, not all are numbers. */
export type Position = Json[];

/** A geometry that a list of points describes in full. An area lists its first point once. */
export type Shape = { type: ShapeType; points: Position[] };

/** Nobody edits a walked track point by point. */
const mostPoints = 200;

/** Gives nothing for a geometry that such a list would lose something of. */
export function readShape(geometry: Json | undefined): Shape | undefined {
  if (!isJsonObject(geometry)) return undefined;
  const { type, coordinates } = geometry;
  if (!Array.isArray(coordinates)) return undefined;
  if (type === "Point") return { type, points: [coordinates] };
  if (type === "LineString" && isEditable(coordinates)) return { type, points: coordinates };
  const [ring, ...holes] = coordinates;
  if (type !== "Polygon" || holes.length > 0 || !isEditable(ring)) return undefined;
  return jsonEqual(ring[0], ring.at(-1)) ? { type, points: ring.slice(0, -1) } : undefined;
}

function isEditable(points: Json | undefined): points is Position[] {
  return Array.isArray(points) && points.length <= mostPoints + 1 && points.every(Array.isArray);
}

export function hasRoom({ type, points }: Shape): boolean {
  return points.length < (type === "Point" ? 1 : mostPoints);
}

/** Keeps the other members of `previous`, but for the bounding box, which would now be wrong. */
export function writeShape({ type, points }: Shape, previous?: Json): JsonObject | undefined {
  const [first] = points;
  if (!first) return undefined;
  const { bbox: _, ...members } = isJsonObject(previous) ? previous : {};
  const coordinates = { Point: first, LineString: points, Polygon: [[...points, first]] }[type];
  return { ...members, type, coordinates };
}

import { isJsonObject, type Json } from "../../json/value.ts";
import { toNumber, toText, wordsOf } from "./values.ts";

export type Point = { lat: number; lon: number; altitude?: number; accuracy?: number };

/** Reads ODK's `lat lon altitude accuracy;…`. Nothing, if any of it is not a point. */
export function readPoints(text: string): Point[] | undefined {
  const points: Point[] = [];
  for (const part of text.split(";")) {
    const numbers = wordsOf(part).map(toNumber);
    if (numbers.length === 0) continue;
    const [lat = Number.NaN, lon = Number.NaN, altitude, accuracy] = numbers;
    const onEarth = Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
    if (!onEarth || numbers.length > 4 || !numbers.every(Number.isFinite)) return undefined;
    const point: Point = { lat, lon };
    if (altitude !== undefined) point.altitude = altitude;
    if (accuracy !== undefined) point.accuracy = accuracy;
    points.push(point);
  }
  return points.length > 0 ? points : undefined;
}

/** A geopoint or GeoJSON as ODK writes it. Of several shapes or rings, the first. */
export function pointsText(answer: Json | undefined): string {
  if (isJsonObject(answer)) {
    const { lat, lon, altitude, accuracy, coordinates, geometry, geometries, features } = answer;
    const inner = coordinates ?? geometry ?? geometries ?? features;
    return inner === undefined ? pointText([lat, lon, altitude, accuracy]) : pointsText(inner);
  }
  if (!Array.isArray(answer)) return "";
  const [first, second, third] = answer;
  if (typeof first === "number") return pointText([second, first, third, 0]);
  const isLine = Array.isArray(first) && typeof first[0] === "number";
  return isLine ? answer.map(pointsText).join(";") : pointsText(first);
}

function pointText(parts: (Json | undefined)[]): string {
  if (typeof parts[0] !== "number" || typeof parts[1] !== "number") return "";
  return parts.map((part) => (typeof part === "number" ? toText(part) : "0")).join(" ");
}

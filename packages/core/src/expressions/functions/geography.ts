import { type Point, readPoints } from "../runtime/points.ts";
import { spend } from "../runtime/scope.ts";
import { toText } from "../runtime/values.ts";
import type { Definition, Definitions } from "./definition.ts";

/** The earth as a sphere, with its radius at the equator in metres, as ODK takes it. */
const radius = 6_378_100;
const radians = (degrees: number): number => (degrees * Math.PI) / 180;

function ofPoints(measure: (points: Point[]) => number): Definition {
  return {
    takes: [1, Infinity],
    run(given) {
      const texts = given.atoms().map(toText);
      const text = texts.join(";");
      spend(given.scope, text.length);
      const points = texts.includes("") ? undefined : readPoints(text);
      return points ? measure(points) : Number.NaN;
    },
  };
}

function sumOverLegs(points: Point[], measure: (from: Point, to: Point) => number): number {
  return points.reduce((sum, to, at) => sum + measure(points[at - 1] ?? to, to), 0);
}

function haversine(from: Point, to: Point): number {
  const half = (degrees: number): number => Math.sin(radians(degrees) / 2) ** 2;
  const across = Math.cos(radians(from.lat)) * Math.cos(radians(to.lat)) * half(to.lon - from.lon);
  return 2 * radius * Math.asin(Math.min(1, Math.sqrt(half(to.lat - from.lat) + across)));
}

/** The signed area between a leg and the equator. A leg goes the short way round the earth. */
function strip(from: Point, to: Point): number {
  const east = to.lon - from.lon - 360 * Math.round((to.lon - from.lon) / 360);
  const height = (Math.sin(radians(from.lat)) + Math.sin(radians(to.lat))) / 2;
  return radians(east) * height * radius ** 2;
}

export const geographyFunctions: Definitions = {
  distance: ofPoints((points) => sumOverLegs(points, haversine)),
  area: ofPoints((points) => Math.abs(sumOverLegs([...points, ...points.slice(0, 1)], strip))),
};

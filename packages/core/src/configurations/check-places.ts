import { isJsonObject } from "../json/value.ts";
import { checkJson, inexactNumber } from "./check-json.ts";
import { type FaultList, listSome } from "./fault-list.ts";

type Check = (value: unknown, list: FaultList) => void;

const geopointMembers = new Map([
  ["lat", { min: -90, max: 90, message: "Must be a latitude from -90 to 90." }],
  ["lon", { min: -180, max: 180, message: "Must be a longitude from -180 to 180." }],
  ["altitude", { min: -Infinity, max: Infinity, message: "Must be a number of metres." }],
  ["accuracy", { min: 0, max: Infinity, message: "Must be a number of metres, 0 or more." }],
]);

export function checkGeopoint(value: unknown, list: FaultList): void {
  if (!isJsonObject(value)) {
    list.add('Must be a point such as {"lat": 46.95, "lon": 7.44}.');
    return;
  }
  for (const [key, { min, max, message }] of geopointMembers) {
    const member = value[key] ?? null;
    if (member === null && key !== "lat" && key !== "lon") continue;
    if (typeof member !== "number") list.add(message, key);
    else if (!Number.isFinite(member)) list.add(inexactNumber, key);
    else if (member < min || member > max) list.add(message, key);
  }
  for (const key of Object.keys(value)) {
    if (!geopointMembers.has(key)) list.add("A point has only lat, lon, altitude, accuracy.", key);
  }
}

/** GeoJSON (RFC 7946). Foreign members are allowed, as its section 6.1 says. */
export function checkGeometry(value: unknown, list: FaultList): void {
  const before = list.faults.length;
  checkJson(value, list);
  // Only now is the depth known to be safe for nested geometry collections.
  if (list.faults.length === before && !list.full) anyGeoJson(value, list);
}

const shapes = {
  line: { type: "LineString", message: "Must be a line: a GeoJSON LineString." },
  polygon: { type: "Polygon", message: "Must be an area: a GeoJSON Polygon." },
};

/** A geometry of one kind, bare or as a Feature. */
export function shapeCheck(shape: keyof typeof shapes): Check {
  const { type, message } = shapes[shape];
  return (value, list) => {
    const drawn = isJsonObject(value) && value.type === "Feature" ? value.geometry : value;
    if (isJsonObject(drawn) && drawn.type === type) checkGeometry(value, list);
    else list.add(message);
  };
}

const position: Check = (value, list) => {
  if (!Array.isArray(value) || value.length < 2 || value.some((n) => typeof n !== "number")) {
    list.add("Must be a position: [longitude, latitude].");
  } else if (Math.abs(value[0]) > 180 || Math.abs(value[1]) > 90) {
    list.add("Must be a longitude from -180 to 180, then a latitude from -90 to 90.");
  }
};

function listOf(check: Check, least = 0): Check {
  return (value, list) => {
    if (!Array.isArray(value)) return list.add("Must be a list.");
    if (value.length < least) list.add(`Must have at least ${least} positions.`);
    for (const [at, item] of value.entries()) {
      list.steps.push(at);
      check(item, list);
      list.steps.pop();
    }
  };
}

function member(key: string, check: Check): Check {
  return (value, list) => {
    list.steps.push(key);
    check(isJsonObject(value) ? value[key] : undefined, list);
    list.steps.pop();
  };
}

function oneOf(checks: Record<string, Check>): Check {
  const byType = new Map<unknown, Check>(Object.entries(checks));
  const message = `Must be GeoJSON with one of the types ${listSome(Object.keys(checks))}.`;
  return (value, list) => {
    const check = isJsonObject(value) && byType.get(value.type);
    if (check) check(value, list);
    else list.add(message);
  };
}

const line = listOf(position, 2);
const ringPositions = listOf(position, 4);
const ring: Check = (value, list) => {
  ringPositions(value, list);
  if (Array.isArray(value) && JSON.stringify(value[0]) !== JSON.stringify(value.at(-1))) {
    list.add("A ring must end at the position where it starts.");
  }
};

const geometries: Record<string, Check> = {
  Point: member("coordinates", position),
  MultiPoint: member("coordinates", listOf(position)),
  LineString: member("coordinates", line),
  MultiLineString: member("coordinates", listOf(line)),
  Polygon: member("coordinates", listOf(ring)),
  MultiPolygon: member("coordinates", listOf(listOf(ring))),
  GeometryCollection: member(
    "geometries",
    listOf((value, list) => geometry(value, list)),
  ),
};
const geometry = oneOf(geometries);
const Feature = member("geometry", (value, list) => {
  if (value !== null) geometry(value, list);
});
const FeatureCollection = member("features", listOf(oneOf({ Feature })));
const anyGeoJson = oneOf({ ...geometries, Feature, FeatureCollection });

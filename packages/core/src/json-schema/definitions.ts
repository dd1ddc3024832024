import type { JsonObject } from "../json/value.ts";

export function ref(name: string): JsonObject {
  return { $ref: `#/$defs/${name}` };
}

// Patterns and not `format`, which most validators ignore, and which would refuse 14:30.
const leapYear = "([0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)";
const dayOfAnyYear =
  "((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)";
const date = `([0-9]{4}-${dayOfAnyYear}|${leapYear}-02-29)`;
const hour = "([01][0-9]|2[0-3])";
const time = `${hour}:[0-5][0-9](:[0-5][0-9](\\.[0-9]{1,9})?)?(Z|[+-]${hour}(:?[0-5][0-9])?)?`;

function text(pattern: string, example: string): JsonObject {
  return { type: "string", pattern: `^${pattern}$`, examples: [example] };
}

function angle(most: number): JsonObject {
  return { type: "number", minimum: -most, maximum: most };
}

function listOf(items: JsonObject, minItems?: number): JsonObject {
  return { type: "array", items, ...(minItems && { minItems }) };
}

function geoJson(type: string, key: string, member: JsonObject): JsonObject {
  const properties = { type: { const: type }, [key]: member };
  return { type: "object", properties, required: ["type", key] };
}

function bareOrFeature(name: string): JsonObject {
  return { anyOf: [ref(name), geoJson("Feature", "geometry", ref(name))] };
}

const position = ref("position");
const rings = listOf(listOf(position, 4));
const geometries: Record<string, JsonObject> = {
  Point: geoJson("Point", "coordinates", position),
  MultiPoint: geoJson("MultiPoint", "coordinates", listOf(position)),
  LineString: geoJson("LineString", "coordinates", listOf(position, 2)),
  MultiLineString: geoJson("MultiLineString", "coordinates", listOf(listOf(position, 2))),
  Polygon: geoJson("Polygon", "coordinates", rings),
  MultiPolygon: geoJson("MultiPolygon", "coordinates", listOf(rings)),
  GeometryCollection: geoJson("GeometryCollection", "geometries", listOf(ref("bareGeometry"))),
};

/** The answers whose form is the same in every configuration, and their parts. */
const definitions: Record<string, JsonObject> = {
  date: text(date, "2026-03-31"),
  time: text(time, "14:30"),
  datetime: text(`${date}T${time}`, "2026-03-31T14:30:00Z"),
  image: text(
    "[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}",
    "0b6f1c1e-5d0a-4c57-9f0e-2a7c3d4e5f60",
  ),
  geopoint: {
    type: "object",
    properties: {
      lat: angle(90),
      lon: angle(180),
      altitude: { type: ["number", "null"] },
      accuracy: { type: ["number", "null"], minimum: 0 },
    },
    required: ["lat", "lon"],
    additionalProperties: false,
  },
  geometry: {
    anyOf: [
      ref("bareGeometry"),
      ref("Feature"),
      geoJson("FeatureCollection", "features", listOf(ref("Feature"))),
    ],
  },
  line: bareOrFeature("LineString"),
  polygon: bareOrFeature("Polygon"),
  Feature: geoJson("Feature", "geometry", { anyOf: [ref("bareGeometry"), { type: "null" }] }),
  bareGeometry: { anyOf: Object.keys(geometries).map(ref) },
  ...geometries,
  position: { ...listOf({ type: "number" }, 2), prefixItems: [angle(180), angle(90)] },
};

/** The definitions that these need, themselves included. */
export function definitionsFor(names: Iterable<string>): JsonObject {
  const needed = new Set(names);
  for (const name of needed) {
    const inner = JSON.stringify(definitions[name]).match(/(?<=#\/\$defs\/)\w+/g) ?? [];
    for (const other of inner) needed.add(other);
  }
  return Object.fromEntries(Object.entries(definitions).filter(([name]) => needed.has(name)));
}

import { Ajv2020 } from "ajv/dist/2020.js";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { validateData } from "../configurations/validate-data.ts";
import { caseSchema } from "./case-schema.ts";

const compile = (configuration) =>
  new Ajv2020({ strictTuples: false, ownProperties: true }).compile(caseSchema(configuration));

const of = (...values) => fc.constantFrom(...values);
const joined = (separator, ...parts) => fc.tuple(...parts).map((all) => all.join(separator));
const upTo = (max) => fc.nat(max).map((n) => String(n).padStart(2, "0"));
const some = (members) => fc.record(members, { requiredKeys: [] });
const list = (item, maxLength = 3) => fc.array(item, { maxLength });

const date = joined("-", of("1900", "2000", "2024", "2026"), upTo(13), upTo(32));
const zone = of("", ":07", ":60", ":07.25Z", "Z", "+03", "-0330", "+03:30", "+3", "\n");
const time = joined("", joined(":", upTo(25), upTo(61)), zone);
const position = of([7, 46], [7, 46], [-180, 90, 500], [8, 47], [181, 0], [0, -91], [7], [7, "4"]);
// No schema can say that a ring is closed.
const ring = list(position, 5).map((points) => [...points, ...points.slice(0, 1)]);
const shape = (type, coordinates) => fc.record({ type: of(type), coordinates });
const bare = fc.oneof(
  shape("Point", position),
  shape("MultiPoint", list(position)),
  shape("LineString", list(position)),
  shape("MultiLineString", list(list(position))),
  shape("Polygon", list(ring, 2)),
  shape("MultiPolygon", list(list(ring, 2), 2)),
  shape("Circle", position),
);
const feature = some({ type: of("Feature"), geometry: fc.option(bare) });
const geometry = fc.oneof(
  bare,
  feature,
  some({ type: of("FeatureCollection"), features: list(feature) }),
  some({ type: of("GeometryCollection"), geometries: list(fc.oneof(bare, feature)) }),
);
const words = of("", "abc", "abcd", "🌱🌱🌱", "🌱🌱🌱🌱");
const number = of(-1, 0, 0.5, 3, 14, 14.5, 91, 200);
const options = [{ value: "a" }, { value: 1 }];
const value = of("a", 1, "1", "b", null);
const inner = [{ key: "n", type: "integer" }];

test.each([
  [{ type: "text", maxLength: 3 }, words],
  [{ type: "text", translated: true, maxLength: 3 }, some({ en: fc.option(words), de: words })],
  [{ type: "integer", min: 0, max: 14 }, number],
  [{ type: "decimal", min: 0, max: 14, step: 2 }, number],
  [{ type: "boolean" }, fc.boolean()],
  [{ type: "note" }, of(null, "")],
  [{ type: "date" }, fc.oneof(date, joined("-", joined("", upTo(99), upTo(8)), of("02-29")))],
  [{ type: "time" }, time],
  [{ type: "datetime" }, joined("", date, of("T", "T", " "), time)],
  [{ type: "image" }, joined("", fc.mixedCase(fc.uuid()), of("", "0"))],
  [{ type: "choice", options }, value],
  [{ type: "choices", options }, list(value)],
  [{ type: "geopoint" }, some({ lat: number, lon: number, accuracy: fc.option(number), x: words })],
  [{ type: "geometry" }, geometry],
  [{ type: "geometry", shape: "line" }, geometry],
  [{ type: "geometry", shape: "polygon" }, geometry],
  [{ type: "group", fields: inner }, some({ n: number, _id: words })],
  [
    { type: "repeat", maxRows: 2, fields: inner },
    list(fc.option(some({ n: number, _id: fc.oneof(fc.uuid(), number) }))),
  ],
])("the schema of %j takes exactly what a save takes", (field, likely) => {
  const fields = [{ key: "answer", required: true, ...field }];
  const configuration = { code: "any", edition: "1", title: "Any", languages: ["en"], fields };
  const fits = compile(configuration);
  const answers = fc.oneof({ arbitrary: likely, weight: 9 }, fc.jsonValue({ maxDepth: 2 }));
  const verdicts = new Set();
  const agrees = fc.property(answers, (answer) => {
    const data = JSON.parse(JSON.stringify({ answer }));
    const valid = validateData(configuration, data).length === 0;
    expect(fits(data), JSON.stringify(data)).toBe(valid);
    if (answer !== null) verdicts.add(valid);
  });
  fc.assert(agrees, { seed: 6, numRuns: 1_500 });
  expect(verdicts.size).toBe(field.type === "note" ? 1 : 2);
  expect([{}, { answer: null }, { other: 1 }].map((data) => fits(data))).toEqual([
    true,
    true,
    false,
  ]);
});

test("without fields, any object fits", () => {
  const fits = compile({ code: "any", edition: "1", title: "Any" });
  expect([{ a: [1] }, [], "text"].map((data) => fits(data))).toEqual([true, false, false]);
});

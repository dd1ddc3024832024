import { z } from "zod";

type Schema = z.core.JSONSchema.JSONSchema;

const formats = ["uuid", "uri", "date-time", "int64"];
const scalars = ["string", "number", "integer", "boolean", "null"];

/** A zod schema as JSON Schema, in the plain forms that client generators understand. */
export function plainSchema(schema: z.ZodType): Schema {
  return plain(z.toJSONSchema(schema, { io: "input", unrepresentable: "any" }));
}

function plain(given: Schema): Schema {
  // Patterns are in JavaScript's dialect, and generators for other languages compile them.
  const { $schema: _, pattern: __, ...schema } = given;
  if (schema.format && !formats.includes(schema.format)) delete schema.format;
  // These bounds overflow the 32-bit type that a generator picks for a plain integer.
  if (schema.minimum === Number.MIN_SAFE_INTEGER) delete schema.minimum;
  if (schema.maximum === Number.MAX_SAFE_INTEGER) delete schema.maximum;
  if (JSON.stringify(schema.propertyNames) === '{"type":"string"}') delete schema.propertyNames;
  if (schema.$ref) schema.$ref = schema.$ref.replace("#/$defs/", "#/components/schemas/");

  for (const key of ["items", "additionalProperties"] as const) {
    if (isSchema(schema[key])) schema[key] = plain(schema[key]);
  }
  for (const key of ["properties", "$defs"] as const) {
    const members = Object.entries(schema[key] ?? {}) as [string, Schema][];
    if (schema[key]) schema[key] = Object.fromEntries(members.map(([k, v]) => [k, plain(v)]));
  }
  if (schema.oneOf) schema.oneOf = schema.oneOf.map(plain);
  if (schema.allOf) schema.allOf = schema.allOf.map(plain).filter((each) => !isEmpty(each));
  if (schema.allOf?.length === 0) delete schema.allOf;
  return schema.anyOf ? union(schema) : schema;
}

/** "A string or null" becomes one type, where a generator would make a class of each side. */
function union({ anyOf = [], ...rest }: Schema): Schema {
  const sides = anyOf.map(plain).flatMap((side) => {
    const { anyOf: inner, ...more } = side;
    return inner && isEmpty(more) ? inner : [side];
  });
  const [value, ...others] = sides.filter(({ type }) => type !== "null");
  const isScalar = scalars.includes(String(value?.type)) && !value?.enum && !value?.const;
  if (!isScalar || others.length > 0 || sides.length !== 2) return { ...rest, anyOf: sides };
  return { ...value, ...rest, type: [value?.type, "null"] } as Schema;
}

function isSchema(value: unknown): value is Schema {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isEmpty(schema: Schema): boolean {
  return Object.keys(schema).length === 0;
}

import type { Field } from "../configurations/configuration.ts";
import { canonicalJson, isJsonObject, type Json, type JsonObject } from "../json/value.ts";

/**
 * How a value merges. `free` is a value without fields, whose own form decides. Nobody types an
 * `automatic` one, a calculation or an end stamp, so it is never an edit and never a conflict.
 */
export type Shape =
  | { kind: "free" }
  | { kind: "answer" }
  | { kind: "automatic"; isStamp: boolean }
  | { kind: "set" }
  | { kind: "lines"; maxLength?: number }
  | ObjectShape
  | RowsShape;
export type ObjectShape = { kind: "object"; members: Map<string, Shape>; others: Shape };
export type RowsShape = { kind: "rows"; row: ObjectShape; maxRows?: number };

/** A value, or none. */
export type Side = Json | undefined;

const answer: Shape = { kind: "answer" };
const free: Shape = { kind: "free" };
const freeObject: ObjectShape = { kind: "object", members: new Map(), others: free };
const freeRows: RowsShape = { kind: "rows", row: freeObject };
const shapes = new WeakMap<Field[], ObjectShape>();

export function shapeOfFields(fields: Field[] | undefined): ObjectShape {
  if (!fields) return freeObject;
  let shape = shapes.get(fields);
  if (!shape) {
    const members = new Map(fields.map((field) => [field.key, shapeOfField(field)]));
    shape = { kind: "object", members, others: answer };
    shapes.set(fields, shape);
  }
  return shape;
}

function shapeOfField(field: Field): Shape {
  if (field.type === "group") return shapeOfFields(field.fields);
  if (field.type === "repeat") {
    return { kind: "rows", row: shapeOfFields(field.fields), maxRows: field.maxRows };
  }
  if (field.calculation) return { kind: "automatic", isStamp: false };
  if ("stamp" in field && field.stamp === "end") return { kind: "automatic", isStamp: true };
  if (field.type === "choices") return { kind: "set" };
  if (field.type !== "text") return answer;
  const text: Shape = field.multiline ? { kind: "lines", maxLength: field.maxLength } : answer;
  return field.translated ? { kind: "object", members: new Map(), others: text } : text;
}

export function memberShape(shape: ObjectShape, key: string): Shape {
  return shape.members.get(key) ?? shape.others;
}

/** With fields `null` means unanswered; without, it is a value. */
export function answered(shape: Shape, value: Side): Side {
  return value === null && shape.kind !== "free" ? undefined : value;
}

/** The shape that all these values can be taken apart by. Failing that, they are one answer. */
export function commonShape(shape: Shape, ...values: Side[]): Shape {
  const given = values.filter((value) => answered(shape, value) !== undefined);
  switch (shape.kind) {
    case "free":
      if (given.every(isJsonObject)) return freeObject;
      return given.every(isRows) ? freeRows : free;
    case "object":
      return given.every(isJsonObject) ? shape : answer;
    case "rows":
      return given.every(isRows) ? shape : answer;
    case "set":
      return given.every(Array.isArray) ? shape : answer;
    default:
      return shape;
  }
}

function isRows(value: Side): value is JsonObject[] {
  return Array.isArray(value) && value.every(isJsonObject);
}

/** An absent group is an empty one. */
export function asObject(value: Side): JsonObject {
  return isJsonObject(value) ? value : {};
}

/** An absent repeat is an empty one. */
export function asRows(value: Side): JsonObject[] {
  return isRows(value) ? value : [];
}

export function keysOf(...objects: JsonObject[]): Set<string> {
  const keys = new Set<string>();
  for (const object of objects) for (const key of Object.keys(object)) keys.add(key);
  return keys;
}

/** The same text for any two values that say the same, and `""` for one that says nothing. */
export function fingerprint(declared: Shape, value: Side): string {
  if (value === undefined || answered(declared, value) === undefined) return "";
  if (declared.kind === "automatic") return "";
  const shape = declared.kind === "free" ? declared : commonShape(declared, value);
  if (shape.kind === "object") {
    const members = Object.entries(asObject(value)).flatMap(([key, member]) => {
      const print = fingerprint(memberShape(shape, key), member);
      return print ? [`${JSON.stringify(key)}:${print}`] : [];
    });
    return members.length > 0 ? `{${members.sort().join()}}` : "";
  }
  if (shape.kind === "rows") {
    const rows = asRows(value).map((row) => fingerprint(shape.row, row) || "{}");
    return rows.length > 0 ? `[${rows.join()}]` : "";
  }
  if (shape.kind === "set" && Array.isArray(value)) {
    return value.length > 0 ? `[${[...new Set(value.map(canonicalJson))].sort().join()}]` : "";
  }
  return canonicalJson(value);
}

export function sameAnswer(shape: Shape, a: Side, b: Side): boolean {
  return a === b || fingerprint(shape, a) === fingerprint(shape, b);
}

import { getMember, type JsonObject } from "../../json/value.ts";
import { limits } from "../../limits.ts";
import { fingerprint, type ObjectShape, type Side } from "../shape.ts";

export type Row = {
  at: number;
  value: JsonObject;
  id: string | undefined;
  /** The row without its id. */
  answers: JsonObject;
  /** The same for rows with the same answers. */
  print: string;
  /** The base row that this one is, or is an edit of. Set by `matchRows`. */
  origin?: Row;
};

export function hasTooManyRows(...sides: Side[]): boolean {
  return sides.some((side) => Array.isArray(side) && side.length > limits.matchedRows);
}

/** Reads the sides of one repeat. An `_id` that any side uses twice is just another answer. */
export function readRows<Lists extends JsonObject[][]>(
  shape: ObjectShape,
  ...lists: Lists
): { [Side in keyof Lists]: Row[] } {
  const repeated = new Set<string | undefined>();
  for (const list of lists) {
    for (const [id, rows] of Map.groupBy(list, idOf)) if (rows.length > 1) repeated.add(id);
  }
  const read = (value: JsonObject, at: number): Row => {
    const id = repeated.has(idOf(value)) ? undefined : idOf(value);
    const answers = id === undefined ? value : withoutId(value);
    return { at, value, id, answers, print: fingerprint(shape, answers), origin: undefined };
  };
  return lists.map((list) => list.map(read)) as { [Side in keyof Lists]: Row[] };
}

function idOf(row: JsonObject): string | undefined {
  const id = getMember(row, "_id");
  return typeof id === "string" ? id : undefined;
}

function withoutId({ _id, ...answers }: JsonObject): JsonObject {
  return answers;
}

/** The id, or failing that the content. A fingerprint never starts with `#`. */
export function identity(row: Row): string {
  return row.id === undefined ? row.print : `#${row.id}`;
}

/** Whether the rows that come from the base have left its order. */
export function hasMoved(rows: Row[]): boolean {
  const places = rows.flatMap((row) => row.origin?.at ?? []);
  return places.some((at, index) => at < (places[index - 1] ?? 0));
}

/** The base rows that a side lacks. */
export function lacking(base: Row[], side: Row[]): Row[] {
  const held = new Set(side.map((row) => row.origin));
  return base.filter((row) => !held.has(row));
}

import type { Field } from "../configurations/configuration.ts";
import { childPointer, type Pointer } from "../json/pointer.ts";
import { getMember, type Json, type JsonObject, jsonEqual } from "../json/value.ts";
import { limits } from "../limits.ts";
import { matchRows } from "./rows/match-rows.ts";
import { hasMoved, hasTooManyRows, readRows } from "./rows/row.ts";
import {
  answered,
  asObject,
  asRows,
  commonShape,
  keysOf,
  memberShape,
  type Shape,
  type Side,
  sameAnswer,
  shapeOfFields,
} from "./shape.ts";

/** `path` points into the later data, or into the earlier for a row that was removed. */
export type Change = { path: Pointer; before?: Json; after?: Json };

/** What changed, answer by answer. Rows are matched as the merge matches them. */
export function diffData(
  fields: Field[] | undefined,
  before: JsonObject,
  after: JsonObject,
): Change[] {
  const changes: Change[] = [];
  let characters = 0;
  for (const found of changesIn(shapeOfFields(fields), "", "", before, after)) {
    characters += found.path.length;
    if (characters > limits.pathCharacters) return [{ path: "", before, after }];
    changes.push(found);
  }
  return changes;
}

function* changesIn(
  declared: Shape,
  path: Pointer,
  oldPath: Pointer,
  before: Side,
  after: Side,
): Generator<Change> {
  const shape = commonShape(declared, before, after);
  const keys = keysOf(asObject(after), asObject(before));
  if (shape.kind === "object" && keys.size > 0) {
    for (const key of keys) {
      const was = getMember(asObject(before), key);
      const is = getMember(asObject(after), key);
      if (jsonEqual(was, is)) continue;
      const member = memberShape(shape, key);
      yield* changesIn(member, childPointer(path, key), childPointer(oldPath, key), was, is);
    }
  } else if (shape.kind === "rows" && asRows(before).length + asRows(after).length > 0) {
    if (hasTooManyRows(before, after)) return yield change(declared, path, before, after);
    const [oldRows, rows] = readRows(shape.row, asRows(before), asRows(after));
    matchRows(shape.row, oldRows, rows);
    if (hasMoved(rows)) yield change(declared, path, before, after);
    for (const { at, value, origin } of rows) {
      const rowPath = childPointer(path, at);
      if (!origin) yield { path: rowPath, after: value };
      else if (!jsonEqual(origin.value, value)) {
        yield* changesIn(shape.row, rowPath, childPointer(oldPath, origin.at), origin.value, value);
      }
    }
    const kept = new Set(rows.map((row) => row.origin));
    for (const row of oldRows) {
      if (!kept.has(row)) yield { path: childPointer(oldPath, row.at), before: row.value };
    }
  } else if (!sameAnswer(declared, before, after)) yield change(declared, path, before, after);
}

function change(shape: Shape, path: Pointer, before: Side, after: Side): Change {
  return {
    path,
    ...(answered(shape, before) !== undefined && { before }),
    ...(answered(shape, after) !== undefined && { after }),
  };
}

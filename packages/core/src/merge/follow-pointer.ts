import type { Field } from "../configurations/configuration.ts";
import { childPointer, type Pointer, pointerSteps } from "../json/pointer.ts";
import { getMember, type JsonObject } from "../json/value.ts";
import { matchRows } from "./rows/match-rows.ts";
import { type Row, readRows } from "./rows/row.ts";
import {
  asObject,
  asRows,
  commonShape,
  memberShape,
  type Shape,
  type Side,
  shapeOfFields,
} from "./shape.ts";

/** Where an answer of `before` stands in `after`, as rows move. Undefined if its row has gone. */
export function followPointer(
  fields: Field[] | undefined,
  before: JsonObject,
  after: JsonObject,
  pointer: Pointer,
): Pointer | undefined {
  let declared: Shape = shapeOfFields(fields);
  let [was, is]: [Side, Side] = [before, after];
  let followed = "";
  for (const step of pointerSteps(pointer)) {
    const shape: Shape = commonShape(declared, was, is);
    if (shape.kind === "rows") {
      const [oldRows, rows]: [Row[], Row[]] = readRows(shape.row, asRows(was), asRows(is));
      matchRows(shape.row, oldRows, rows);
      const row: Row | undefined = rows.find(({ origin }) => origin && String(origin.at) === step);
      if (!row) return undefined;
      [declared, was, is] = [shape.row, row.origin?.value, row.value];
      followed = childPointer(followed, row.at);
    } else {
      declared = shape.kind === "object" ? memberShape(shape, step) : { kind: "answer" };
      [was, is] = [getMember(asObject(was), step), getMember(asObject(is), step)];
      followed = childPointer(followed, step);
    }
  }
  return followed;
}

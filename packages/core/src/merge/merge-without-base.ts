import { childPointer, type Pointer } from "../json/pointer.ts";
import { getMember, type JsonObject, jsonEqual, setMember } from "../json/value.ts";
import { laterStamp } from "./later-stamp.ts";
import { unlessEmpty } from "./merge-value.ts";
import { type Referee, settle } from "./referee.ts";
import { matchRows } from "./rows/match-rows.ts";
import { readRows } from "./rows/row.ts";
import {
  asObject,
  asRows,
  commonShape,
  keysOf,
  memberShape,
  type Shape,
  type Side,
  sameAnswer,
} from "./shape.ts";

/** Without a base nobody can tell who changed what, so every differing answer is a conflict. */
export function mergeWithoutBase(
  referee: Referee,
  path: Pointer,
  declared: Shape,
  mine: Side,
  theirs: Side,
): Side {
  if (jsonEqual(mine, theirs)) return theirs;
  if (declared.kind === "automatic") return declared.isStamp ? laterStamp(mine, theirs) : theirs;
  const shape = commonShape(declared, mine, theirs);
  const keys = keysOf(asObject(theirs), asObject(mine));
  if (shape.kind === "object" && keys.size > 0) {
    const merged: JsonObject = {};
    for (const key of keys) {
      const value = mergeWithoutBase(
        referee,
        childPointer(path, key),
        memberShape(shape, key),
        getMember(asObject(mine), key),
        getMember(asObject(theirs), key),
      );
      if (value !== undefined) setMember(merged, key, value);
    }
    return unlessEmpty(declared, merged, mine, theirs);
  }
  if (sameAnswer(declared, mine, theirs)) return theirs;

  if (shape.kind === "rows") {
    const [myRows, theirRows] = readRows(shape.row, asRows(mine), asRows(theirs));
    matchRows(shape.row, theirRows, myRows);
    const sameRows =
      myRows.length === theirRows.length && myRows.every((row) => row.origin?.at === row.at);
    if (sameRows && myRows.length > 0) {
      return myRows.map(({ at, value, origin }) =>
        asObject(
          mergeWithoutBase(referee, childPointer(path, at), shape.row, value, origin?.value),
        ),
      );
    }
  }
  return settle(referee, { shape: declared, path, base: undefined, mine, theirs });
}

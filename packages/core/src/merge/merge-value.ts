import { childPointer, type Pointer } from "../json/pointer.ts";
import { getMember, type Json, type JsonObject, jsonEqual, setMember } from "../json/value.ts";
import { laterStamp } from "./later-stamp.ts";
import { mergeLines } from "./lines/merge-lines.ts";
import { mergeSets } from "./merge-sets.ts";
import { type Referee, type Sides, settle } from "./referee.ts";
import { mergeRows } from "./rows/merge-rows.ts";
import {
  answered,
  asObject,
  commonShape,
  fingerprint,
  keysOf,
  memberShape,
  type ObjectShape,
  type Shape,
  type Side,
} from "./shape.ts";

/** Where a value is in the server's data and in the base. The two differ once rows have moved. */
export type Place = { referee: Referee; path: Pointer; basePath: Pointer };

export function mergeValue(place: Place, declared: Shape, sides: Sides): Side {
  const { base, mine, theirs } = sides;
  if (jsonEqual(base, theirs)) return mine;
  if (jsonEqual(base, mine) || jsonEqual(mine, theirs)) return theirs;
  if (declared.kind === "automatic") return declared.isStamp ? laterStamp(mine, theirs) : theirs;

  const shape = commonShape(declared, base, mine, theirs);
  if (shape.kind === "object") {
    return unlessEmpty(declared, mergeMembers(place, shape, sides), mine, theirs);
  }
  const [basePrint, myPrint, theirPrint] = [base, mine, theirs].map((v) => fingerprint(shape, v));
  if (myPrint === basePrint || myPrint === theirPrint) return theirs;
  if (theirPrint === basePrint) return mine;

  const merged = mergeParts(place, shape, sides);
  if (merged === undefined) {
    return settle(place.referee, { shape: declared, path: place.path, ...sides });
  }
  return typeof merged === "string" ? merged : unlessEmpty(declared, merged, mine, theirs);
}

function mergeMembers(place: Place, shape: ObjectShape, sides: Sides): JsonObject {
  const base = asObject(sides.base);
  const mine = asObject(sides.mine);
  const theirs = asObject(sides.theirs);
  const merged: JsonObject = {};
  for (const key of keysOf(theirs, mine)) {
    const path = childPointer(place.path, key);
    const basePath = childPointer(place.basePath, key);
    const value = mergeValue({ referee: place.referee, path, basePath }, memberShape(shape, key), {
      base: getMember(base, key),
      mine: getMember(mine, key),
      theirs: getMember(theirs, key),
    });
    if (value !== undefined) setMember(merged, key, value);
  }
  return merged;
}

/** Merges a value that both sides changed, or gives `undefined` if it is a conflict as a whole. */
function mergeParts(place: Place, shape: Shape, sides: Sides): string | Json[] | undefined {
  if (shape.kind === "set") return mergeSets(sides);
  if (shape.kind === "rows") return mergeRows(place, shape, sides);
  const { base, mine, theirs } = sides;
  if (shape.kind !== "lines" || typeof base !== "string") return undefined;
  if (typeof mine !== "string" || typeof theirs !== "string") return undefined;
  const text = mergeLines({ base, mine, theirs });
  const { maxLength } = shape;
  return text && maxLength !== undefined && [...text].length > maxLength ? undefined : text;
}

/**
 * Leaves out a `{}` or `[]` that nobody wrote. Without fields a key is itself data, so there it
 * stays as long as both sides have it.
 */
export function unlessEmpty(
  shape: Shape,
  merged: JsonObject | Json[],
  mine: Side,
  theirs: Side,
): Side {
  if (Object.keys(merged).length > 0 || jsonEqual(merged, theirs)) return merged;
  if (answered(shape, mine) === undefined || answered(shape, theirs) === undefined) {
    return undefined;
  }
  return shape.kind === "free" || jsonEqual(merged, mine) ? merged : undefined;
}

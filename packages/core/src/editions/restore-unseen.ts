import { childPointer, type Pointer } from "../json/pointer.ts";
import { getMember, type JsonObject, jsonEqual, setMember } from "../json/value.ts";
import { mergeSets } from "../merge/merge-sets.ts";
import { type Referee, settle } from "../merge/referee.ts";
import { findGaps, type Gap } from "../merge/rows/gaps.ts";
import { matchRows } from "../merge/rows/match-rows.ts";
import { hasMoved, lacking, type Row, readRows } from "../merge/rows/row.ts";
import {
  answered,
  asObject,
  asRows,
  commonShape,
  keysOf,
  memberShape,
  type RowsShape,
  type Shape,
  type Side,
  sameAnswer,
} from "../merge/shape.ts";
import { withoutRetired } from "./inline.ts";
import { retiredKey } from "./scope.ts";

/** Inline values in one edition. `seen` is as much of `base` as the upload's edition can hold. */
export type Views = { base: Side; seen: Side; upload: Side };

export type Spot = { referee: Referee; path: Pointer; retired?: boolean };

/** The upload, with those of the base's answers put back that it could not have sent. */
export function restoreUnseen(spot: Spot, declared: Shape, views: Views): Side {
  const { base, seen, upload } = views;
  if (answered(declared, base) === undefined) return upload;
  // Devices are sent retired answers apart from the data, so lacking one says nothing.
  if (jsonEqual(seen, upload) || (spot.retired && upload === undefined)) return base;

  const shape = commonShape(declared, base, seen, upload);
  if (shape.kind === "rows") return restoreRows(spot, shape, views);
  if (shape.kind === "object") {
    const restored: JsonObject = {};
    for (const key of keysOf(asObject(upload), asObject(base))) {
      const retired = spot.retired || (key === retiredKey && declared.kind !== "free");
      const inner = { referee: spot.referee, path: childPointer(spot.path, key), retired };
      const value = restoreUnseen(inner, memberShape(shape, key), {
        base: getMember(asObject(base), key),
        seen: getMember(asObject(seen), key),
        upload: getMember(asObject(upload), key),
      });
      if (value !== undefined) setMember(restored, key, value);
    }
    return Object.keys(restored).length > 0 ? restored : upload;
  }
  if (sameAnswer(shape, base, seen) || sameAnswer(shape, base, upload)) return upload;
  if (sameAnswer(shape, seen, upload)) return base;
  if (shape.kind === "set") return mergeSets({ base: seen, mine: upload, theirs: base });
  return settle(spot.referee, { shape, path: spot.path, base: seen, mine: upload, theirs: base });
}

function restoreRows({ referee, path }: Spot, shape: RowsShape, views: Views): Side {
  const [base, seen, upload] = [asRows(views.base), asRows(views.seen), asRows(views.upload)];
  const visible = (rows: JsonObject[]): JsonObject[] => asRows(withoutRetired(rows));
  const [seenRows, rows] = readRows(shape.row, visible(seen), visible(upload));
  matchRows(shape.row, seenRows, rows);

  // A row that matches none may still be an edit, and must not shed its unseen answers unasked.
  const doubts = gapsOf(seenRows, rows)
    .map(({ lacked, added }) => ({ lacked: lacked.filter((row) => row.id === undefined), added }))
    .filter(({ lacked }) => lacked.some((row) => !sameAnswer(shape.row, row.value, base[row.at])))
    .filter((gap) => !pairInPlace(gap));

  const restored = rows.map(({ at, origin }) => {
    if (!origin) return asObject(upload[at]);
    const row = { base: base[origin.at], seen: seen[origin.at], upload: upload[at] };
    return asObject(
      restoreUnseen({ referee, path: childPointer(path, origin.at) }, shape.row, row),
    );
  });
  // Rows beyond the `maxRows` of the upload's edition.
  const sent = new Set(rows.filter((row) => !row.origin).map((row) => row.id ?? row.print));
  const [beyond] = readRows(shape.row, visible(base.slice(seen.length)));
  const unsent = beyond.filter((row) => !sent.has(row.id ?? row.print));
  const all = [...restored, ...unsent.map((row) => asObject(base[seen.length + row.at]))];

  const mine = all.length > 0 ? all : views.upload;
  if (doubts.length === 0) return mine;
  return settle(referee, { shape, path, base: views.base, mine, theirs: views.base });
}

function gapsOf(seen: Row[], rows: Row[]): Gap[] {
  if (!hasMoved(rows)) return findGaps(seen, rows, "follow");
  const added = rows.filter((row) => !row.origin);
  return added.length > 0 ? [{ lacked: lacking(seen, rows), added }] : [];
}

/** Takes rows for edits of the ones in whose place they stand, if each differs in one answer. */
function pairInPlace({ lacked, added }: Gap): boolean {
  const alike = (row: Row, index: number): boolean => {
    const before = lacked[index]?.answers ?? {};
    const differs = (key: string): boolean =>
      !jsonEqual(getMember(before, key) ?? null, getMember(row.answers, key) ?? null);
    return [...keysOf(before, row.answers)].filter(differs).length <= 1;
  };
  if (lacked.length !== added.length || !added.every(alike)) return false;
  for (const [index, row] of added.entries()) row.origin = lacked[index];
  return true;
}

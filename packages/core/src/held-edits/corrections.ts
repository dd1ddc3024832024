import type { Configuration, Field } from "../configurations/configuration.ts";
import { fieldTrail } from "../configurations/field-trail.ts";
import { validateData } from "../configurations/validate-data.ts";
import { childPointer, type Pointer, pointerSteps, valueAt } from "../json/pointer.ts";
import {
  getMember,
  isJsonObject,
  type Json,
  type JsonObject,
  jsonEqual,
  setMember,
} from "../json/value.ts";
import { diffData } from "../merge/diff-data.ts";

/** An answer of a held edit that its edition refuses, with what it was before the edit. */
export type InvalidAnswer = { path: Pointer; message: string; base?: Json; mine?: Json };

/** `base` leaves the change out. Merely dropping the answer would remove it from the case. */
export type Correction = "base" | { value: Json };

export function invalidAnswers(
  edition: Configuration,
  base: JsonObject,
  mine: JsonObject,
): InvalidAnswer[] {
  const messages = new Map<Pointer, string>();
  for (const { path, message } of validateData(edition, mine)) {
    const answer = answerAround(edition.fields, path);
    if (!messages.has(answer)) messages.set(answer, message);
  }
  if (messages.size === 0) return [];

  const paths = [...messages.keys()];
  const before = new Map(diffData(edition.fields, base, mine).map((c) => [c.path, c.before]));
  return [...messages]
    .filter(([path]) => !paths.some((outer) => path.startsWith(`${outer}/`)))
    .map(([path, message]) => {
      // Rows may have moved, so within one only the diff knows the earlier answer.
      const inRow = fieldTrail(edition.fields, path).some(({ row }) => row !== undefined);
      const was = inRow ? before.get(path) : valueAt(base, path);
      return { path, message, base: was, mine: valueAt(mine, path) };
    });
}

/** A fault in a tick, a coordinate or a row as such is mended by giving the whole answer again. */
function answerAround(fields: Field[] | undefined, fault: Pointer): Pointer {
  const trail = fieldTrail(fields, fault);
  const steps = pointerSteps(fault);
  const last = trail.at(-1);
  if (!last || last.field.type === "group" || last.field.type === "text") return fault;
  const walked = trail.length + trail.filter(({ row }) => row !== undefined).length;
  const isUnknownKey = last.row !== undefined && ![undefined, "_id"].includes(steps[walked]);
  if (isUnknownKey) return fault;
  const toField = last.row === undefined ? walked : walked - 1;
  return steps.slice(0, toField).reduce(childPointer, "");
}

/** The JSON Merge Patch that makes these corrections to a held edit's data. */
export function correctingPatch(
  mine: JsonObject,
  corrected: [InvalidAnswer, Correction][],
): JsonObject {
  const copy: JsonObject = JSON.parse(JSON.stringify(mine));
  for (const [{ path, base }, correction] of corrected) {
    const parent = valueAt(copy, path.slice(0, path.lastIndexOf("/")));
    const key = pointerSteps(path).at(-1);
    if (!isJsonObject(parent) || key === undefined) continue;
    const value = correction === "base" ? base : correction.value;
    if (value === undefined || value === null) delete parent[key];
    else setMember(parent, key, value);
  }
  return patchBetween(mine, copy);
}

function patchBetween(before: JsonObject, after: JsonObject): JsonObject {
  const patch: JsonObject = {};
  for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const [was, is] = [getMember(before, key), getMember(after, key)];
    if (jsonEqual(was, is)) continue;
    const both = isJsonObject(was) && isJsonObject(is);
    setMember(patch, key, both ? patchBetween(was, is) : (is ?? null));
  }
  return patch;
}

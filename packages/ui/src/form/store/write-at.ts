import {
  getMember,
  isJsonObject,
  type Json,
  type JsonObject,
  type Pointer,
  pointerSteps,
  setMember,
} from "@fieldcase/core";

/**
 * A copy of `data` that shares all but the way to `path`. `undefined` removes what is there, and
 * with it each group that this leaves empty. A row stays, however empty.
 */
export function writeAt(data: JsonObject, path: Pointer, value: Json | undefined): JsonObject {
  const written = write(data, pointerSteps(path), value);
  return isJsonObject(written) ? written : {};
}

function write(node: Json | undefined, steps: string[], value: Json | undefined): Json | undefined {
  const [step, ...rest] = steps;
  if (step === undefined) return value;
  if (!Array.isArray(node)) {
    const object = isJsonObject(node) ? node : {};
    const before = getMember(object, step);
    const after = write(before, rest, value);
    if (after === before) return node;
    const emptied = value === undefined && isJsonObject(after) && Object.keys(after).length === 0;
    return withMember(object, step, emptied ? undefined : after);
  }
  const at = Number(step);
  if (!/^(0|[1-9]\d*)$/.test(step) || at > node.length) return node;
  const item = write(node[at], rest, value);
  if (item === node[at]) return node;
  return item === undefined ? node.toSpliced(at, 1) : node.toSpliced(at, 1, item);
}

export function withMember(object: JsonObject, key: string, value: Json | undefined): JsonObject {
  const copy = { ...object };
  if (value === undefined) delete copy[key];
  else setMember(copy, key, value);
  return copy;
}

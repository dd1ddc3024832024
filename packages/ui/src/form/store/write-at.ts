import {
  getMember,
  isJsonObject,
  type Json,
  type JsonObject,
  type Pointer,
  pointerSteps,
  setMember,
} from "@fieldcase/core";

/** A copy of `data` that shares all but the way to `path`. `undefined` removes what is there. */
export function writeAt(data: JsonObject, path: Pointer, value: Json | undefined): JsonObject {
  const written = write(data, pointerSteps(path), value);
  return isJsonObject(written) ? written : {};
}

function write(node: Json | undefined, steps: string[], value: Json | undefined): Json | undefined {
  const [step, ...rest] = steps;
  if (step === undefined) return value;
  if (!Array.isArray(node)) {
    const object = isJsonObject(node) ? node : {};
    const member = write(getMember(object, step), rest, value);
    return member === getMember(object, step) ? node : withMember(object, step, member);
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

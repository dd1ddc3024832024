import { getMember, isJsonObject, type Json } from "./value.ts";

/** A JSON Pointer (RFC 6901), such as `/tests/0/ph`. The empty string is the whole case. */
export type Pointer = string;

export function childPointer(parent: Pointer, step: string | number): Pointer {
  if (typeof step === "number" || !/[~/]/.test(step)) return `${parent}/${step}`;
  return `${parent}/${step.replaceAll("~", "~0").replaceAll("/", "~1")}`;
}

export function pointerSteps(pointer: Pointer): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}

export function valueAt(root: Json | undefined, pointer: Pointer): Json | undefined {
  let value = root;
  for (const step of pointerSteps(pointer)) {
    if (Array.isArray(value)) value = /^(0|[1-9]\d*)$/.test(step) ? value[Number(step)] : undefined;
    else value = isJsonObject(value) ? getMember(value, step) : undefined;
  }
  return value;
}

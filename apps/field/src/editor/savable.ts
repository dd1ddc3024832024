import {
  type Configuration,
  followPointer,
  type JsonObject,
  recalculate,
  validateData,
  valueAt,
} from "@fieldcase/core";
import { FormStore } from "@fieldcase/ui";

/**
 * `typed`, with each answer that the form does not take, such as "-" for a number, as it was in
 * `saved`. So one half-typed answer keeps no other from being saved.
 */
export function savable(
  configuration: Configuration,
  saved: JsonObject,
  typed: JsonObject,
): JsonObject {
  const faults = validateData(configuration, typed);
  if (faults.length === 0) return typed;
  const mended = new FormStore(typed);
  // Last first, as taking an item out of a list moves those after it.
  for (const { path } of faults.filter((fault) => fault.path).reverse()) {
    const before = followPointer(configuration.fields, typed, saved, path);
    mended.set(path, before === undefined ? undefined : valueAt(saved, before));
  }
  return recalculate(configuration, mended.data);
}

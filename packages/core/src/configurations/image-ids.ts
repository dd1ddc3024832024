import { getMember, isJsonObject, type Json } from "../json/value.ts";
import type { Configuration, Field } from "./configuration.ts";
import { textFormats } from "./text-formats.ts";

const imagePaths = new WeakMap<Configuration, string[][]>();

/** The images that a case names: each id once, in lower case. */
export function imageIds(configuration: Configuration, data: Json): string[] {
  let paths = imagePaths.get(configuration);
  if (!paths) {
    paths = pathsToImages(configuration.fields ?? []);
    imagePaths.set(configuration, paths);
  }
  const ids = new Set<string>();
  for (const path of paths) collect(data, path, 0, ids);
  return [...ids];
}

/** The keys that lead to each image field, without row numbers. */
function pathsToImages(fields: Field[]): string[][] {
  return fields.flatMap((field) => {
    if ("fields" in field) return pathsToImages(field.fields).map((path) => [field.key, ...path]);
    return field.type === "image" ? [[field.key]] : [];
  });
}

function collect(value: Json | undefined, path: string[], at: number, ids: Set<string>): void {
  const key = path[at];
  if (key === undefined) {
    if (typeof value === "string" && textFormats.image.fits(value)) ids.add(value.toLowerCase());
  } else if (Array.isArray(value)) for (const row of value) collect(row, path, at, ids);
  else if (isJsonObject(value)) collect(getMember(value, key), path, at + 1, ids);
}

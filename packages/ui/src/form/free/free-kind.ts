import { isJsonObject, type Json } from "@fieldcase/core";

/** What a value is edited as where no field describes it. */
export type FreeKind = "text" | "decimal" | "boolean" | "group" | "list";

export const kindNames: Record<FreeKind, string> = {
  text: "Text",
  decimal: "Number",
  boolean: "Yes or no",
  group: "Group",
  list: "List",
};

export function kindOf(value: Json | undefined): FreeKind | undefined {
  if (value === undefined || value === null) return undefined;
  if (Array.isArray(value)) return "list";
  if (isJsonObject(value)) return "group";
  if (typeof value === "string") return "text";
  return typeof value === "number" ? "decimal" : "boolean";
}

export function isFreeKind(name: string): name is FreeKind {
  return Object.hasOwn(kindNames, name);
}

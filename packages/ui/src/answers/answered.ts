import type { Json } from "@fieldcase/core";

/** Whether there is anything to show. `false` and `0` are answers; a row's `_id` is not. */
export function isAnswered(value: Json | undefined): value is NonNullable<Json> {
  if (value === undefined || value === null || value === "") return false;
  if (typeof value !== "object") return true;
  if (Array.isArray(value)) return value.length > 0;
  return Object.entries(value).some(([key, member]) => key !== "_id" && isAnswered(member));
}

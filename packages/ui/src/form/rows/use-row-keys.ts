import type { Json } from "@fieldcase/core";
import { useState } from "react";
import { followRows } from "./follow-rows.ts";

/** React keys that stay with their rows through edits, moves and merges, with or without `_id`. */
export function useRowKeys(rows: Json[]): number[] {
  const [seen, setSeen] = useState(() => ({ rows, keys: [...rows.keys()], next: rows.length }));
  if (rows.length === seen.rows.length && rows.every((row, at) => row === seen.rows[at])) {
    return seen.keys;
  }
  let { next } = seen;
  const keys = followRows(seen.rows, rows).map((origin) => seen.keys[origin ?? -1] ?? next++);
  setSeen({ rows, keys, next });
  return keys;
}

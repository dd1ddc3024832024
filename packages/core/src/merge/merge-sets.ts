import { canonicalJson, type Json } from "../json/value.ts";
import type { Sides } from "./referee.ts";
import type { Side } from "./shape.ts";

/** The server's ticks in their order, less those the upload removed, then those it added. */
export function mergeSets(sides: Sides): Json[] {
  const base = ticks(sides.base);
  const mine = ticks(sides.mine);
  const merged = ticks(sides.theirs);
  for (const key of base.keys()) if (!mine.has(key)) merged.delete(key);
  for (const [key, tick] of mine) if (!base.has(key)) merged.set(key, tick);
  return [...merged.values()];
}

function ticks(side: Side): Map<string, Json> {
  return new Map(Array.isArray(side) ? side.map((tick) => [canonicalJson(tick), tick]) : []);
}

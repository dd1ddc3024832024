import { type Pointer, pointerSteps } from "../json/pointer.ts";
import type { Field } from "./configuration.ts";

/** `row` counts from 0, and is there when the pointer enters a row of this repeat. */
export type TrailStep = { field: Field; row?: number };

/** The fields that a pointer into a case passes through, up to the answer or an unknown key. */
export function fieldTrail(fields: Field[] | undefined, pointer: Pointer): TrailStep[] {
  const trail: TrailStep[] = [];
  let candidates = fields ?? [];
  for (const step of pointerSteps(pointer)) {
    const last = trail.at(-1);
    if (last?.field.type === "repeat" && last.row === undefined) {
      if (!/^(0|[1-9]\d*)$/.test(step)) break;
      last.row = Number(step);
      continue;
    }
    const field = candidates.find(({ key }) => key === step);
    if (!field) break;
    trail.push({ field });
    candidates = "fields" in field ? field.fields : [];
  }
  return trail;
}

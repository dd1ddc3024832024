import { limits } from "../limits.ts";
import type { FaultList } from "./fault-list.ts";

export const inexactNumber = "This number cannot be kept exact. It may be sent as text instead.";

/** The rules for data that no field describes. The depth limit also bounds the recursion. */
export function checkJson(value: unknown, list: FaultList): void {
  if (typeof value === "number" && !Number.isFinite(value)) list.add(inexactNumber);
  if (typeof value !== "object" || value === null || list.full) return;
  if (list.steps.length >= limits.caseDepth) {
    list.add(`A case can be at most ${limits.caseDepth} levels deep.`);
    return;
  }
  for (const [step, child] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    list.steps.push(step);
    checkJson(child, list);
    list.steps.pop();
  }
}

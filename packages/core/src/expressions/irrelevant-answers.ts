import type { Configuration } from "../configurations/configuration.ts";
import { isEmpty } from "../configurations/missing-answers.ts";
import type { Pointer } from "../json/pointer.ts";
import type { JsonObject } from "../json/value.ts";
import { hasLogic, logicOf } from "./rules/logic.ts";
import { unlessTooLarge } from "./runtime/budget.ts";
import { momentsOnEarth } from "./runtime/moments.ts";
import { dataAt, type Node, pointerOf } from "./runtime/nodes.ts";
import { Pass } from "./runtime/pass.ts";
import { View } from "./runtime/view.ts";

/**
 * Each answer that the case holds to a question which is not asked, in whatever time zone.
 * Calculations and stamps are left out, as nobody gave them.
 */
export function irrelevantAnswers(
  configuration: Configuration,
  data: JsonObject,
  now: Date,
): Pointer[] {
  if (!hasLogic(configuration)) return [];
  const conditions = logicOf(configuration).rules.filter(({ member }) => member === "relevant");
  if (conditions.length === 0) return [];
  const pass = new Pass(configuration, data);
  const views = conditions.some(({ readsClock }) => readsClock)
    ? momentsOnEarth(now).map((moment) => new View(pass, moment))
    : [new View(pass)];
  const pointers: Pointer[] = [];

  function visit(holder: Node): void {
    pass.budget.spend(holder.place.children.size);
    for (const place of holder.place.children.values()) {
      const { field, rules, trail } = place;
      if (rules.calculation || ("stamp" in field && field.stamp)) continue;
      const isGroup = "fields" in field;
      if (!isGroup && !trail.some((above) => above.rules.relevant)) continue;
      if (isEmpty(dataAt(holder, place))) continue;
      for (const node of pass.children(holder, place)) {
        if (isGroup) visit(node);
        else if (!views.some((view) => view.isRelevant(node))) pointers.push(pointerOf(node));
      }
    }
  }
  unlessTooLarge(
    () => visit(pass.root),
    () => undefined,
  );
  return pointers;
}

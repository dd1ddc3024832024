import {
  type Configuration,
  type ExpressionMember,
  expressionMembers,
} from "../configurations/configuration.ts";
import { ExpressionFault } from "./expression-fault.ts";
import { bindRule } from "./rules/bind.ts";
import { expressionOf } from "./rules/logic.ts";
import { type Layout, layOut, type Place } from "./rules/places.ts";

const layouts = new WeakMap<Configuration, Layout>();

/**
 * Why `text` cannot be used on the field that the keys of `fieldTrail` lead to. Without `member`,
 * it is judged as the member of that field which holds it. Cycles are for `parseConfiguration`.
 */
export function checkExpression(
  configuration: Configuration,
  fieldTrail: string[],
  text: string,
  member?: ExpressionMember,
): string | undefined {
  const layout = layouts.get(configuration) ?? layOut(configuration.fields ?? []);
  layouts.set(configuration, layout);
  const place = fieldTrail.reduce<Place | undefined>(
    (above, key) => above?.children.get(key),
    layout.root,
  );
  if (!place) return `The form has no field ${fieldTrail.join("/")}.`;
  member ??= expressionMembers.find((name) => expressionOf(place.field, name) === text);
  const rule = bindRule(configuration, layout, { place, member: member ?? "constraint", text });
  return rule instanceof ExpressionFault ? rule.message : undefined;
}

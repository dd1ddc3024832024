import type { Configuration, Fault, Label } from "../configurations/configuration.ts";
import { listSome, maxFaults } from "../configurations/fault-list.ts";
import { labelText } from "../configurations/label-text.ts";
import { answerRequired, isEmpty, missingAnswers } from "../configurations/missing-answers.ts";
import type { JsonObject } from "../json/value.ts";
import { calculateAll } from "./recalculate.ts";
import { hasLogic } from "./rules/logic.ts";
import { unlessTooLarge } from "./runtime/budget.ts";
import { momentsOnEarth } from "./runtime/moments.ts";
import { dataAt, fieldPointer, type Node } from "./runtime/nodes.ts";
import { Pass } from "./runtime/pass.ts";
import { fillText, isRequired, refusedOptions } from "./runtime/questions.ts";
import { View } from "./runtime/view.ts";

/**
 * What stands in the way of a submit, up to 1,000: `required`, constraints and choice filters of
 * relevant questions, and rules that cannot be worked out. The phone's time zone is not known,
 * so a case passes if it does in any.
 */
export function submitFaults(
  configuration: Configuration,
  data: JsonObject,
  now: Date,
  language?: string,
): Fault[] {
  if (!hasLogic(configuration)) return missingAnswers(configuration, data);
  return unlessTooLarge(
    () => {
      let fewest: Fault[] | undefined;
      for (const moment of momentsOnEarth(now)) {
        const pass = new Pass(configuration, data);
        const faults = faultsIn(new View(pass, moment), data, language ?? pass.language);
        if (!fewest || faults.length < fewest.length) fewest = faults;
        const readsClock = pass.logic.rules.some((rule) => rule.readsClock);
        if (faults.length === 0 || !readsClock || pass.failures.size > 0) break;
      }
      return fewest ?? [];
    },
    ({ message }) => [{ path: "", message }],
  );
}

function faultsIn(view: View, data: JsonObject, language: string | undefined): Fault[] {
  const { pass } = view;
  // First, and in the same order, so that whatever fails in `recalculate` fails here.
  calculateAll(view.timeless, data);
  const faults: Fault[] = [];

  function visit(holder: Node): void {
    pass.budget.spend(holder.place.children.size);
    for (const place of holder.place.children.values()) {
      const { field, rules } = place;
      const isChecked =
        field.required || rules.requiredIf || rules.constraint || rules.choiceFilter;
      if (faults.length >= maxFaults) return;
      if (!(isChecked || "fields" in field) || !view.isFieldRelevant(holder, place)) continue;
      const node = pass.fieldNode(holder, place);
      const message = isChecked && answerFault(view, node, language);
      if (message) faults.push({ path: fieldPointer(node), message });
      if ("fields" in field) for (const inner of view.nodesAt(holder, place)) visit(inner);
    }
  }
  visit(pass.root);

  const failures = [...pass.failures]
    .slice(0, maxFaults)
    .map(([{ message }, node]) => ({ path: fieldPointer(node), message }));
  return [...failures, ...faults].slice(0, maxFaults);
}

export function answerFault(
  view: View,
  node: Node,
  language: string | undefined,
): string | undefined {
  const { parent, place } = node;
  const { field, rules } = place;
  const say = (label: Label | undefined, fallback: string): string =>
    fillText(view, node, labelText(label, language), language).trim() || fallback;

  const answer = parent && field.type === "repeat" ? dataAt(parent, place) : view.answerAt(node);
  if (isEmpty(answer)) {
    return isRequired(view, node) ? say(field.requiredMessage, answerRequired) : undefined;
  }
  const refused = refusedOptions(view, node).map(({ label }) => labelText(label, language));
  if (refused.length > 0) return `The other answers rule out ${listSome(refused)}.`;
  if (rules.constraint && view.holds(rules.constraint, node) === false) {
    return say(field.constraintMessage, "This answer is not allowed.");
  }
  return undefined;
}

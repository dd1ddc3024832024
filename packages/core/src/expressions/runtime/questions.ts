import type { Option } from "../../configurations/configuration.ts";
import { labelText } from "../../configurations/label-text.ts";
import { ExpressionFault } from "../expression-fault.ts";
import { listOf } from "../rules/lists.ts";
import { nearestPlace } from "../rules/places.ts";
import { atomOf, chosenValues, optionIndex } from "./answers.ts";
import { enclosing, type Node } from "./nodes.ts";
import { filterNodes, holdsFor } from "./predicates.ts";
import { toText } from "./values.ts";
import type { View } from "./view.ts";

/** For a question that is relevant. */
export function isRequired(view: View, node: Node): boolean {
  const { field, rules } = node.place;
  if (field.type === "note") return false;
  return field.required || (!!rules.requiredIf && view.holds(rules.requiredIf, node) === true);
}

export function offeredOptions(view: View, node: Node): Option[] | undefined {
  const { field, rules } = node.place;
  if (!("options" in field)) return undefined;
  const rule = rules.choiceFilter;
  if (!rule) return field.options;
  const { items } = listOf(field.options, view.pass.logic.configuration);
  const kept = view.run(rule, node, (scope) => filterNodes(scope, items, [rule.syntax]));
  return kept?.flatMap(({ position }) => field.options[position - 1] ?? []) ?? field.options;
}

/** The chosen options that the filter does not offer. It runs on those alone. */
export function refusedOptions(view: View, node: Node): Option[] {
  const { field, rules } = node.place;
  const rule = rules.choiceFilter;
  if (!rule || !("options" in field)) return [];
  const { items } = listOf(field.options, view.pass.logic.configuration);
  return chosenValues(view.answerAt(node)).flatMap((value) => {
    const at = optionIndex(field, value);
    const [item, option] = [items[at], field.options[at]];
    if (!item || !option) return [];
    const isOffered = view.run(rule, node, (scope) =>
      holdsFor({ ...scope, node: item, position: at + 1, size: items.length }, rule.syntax),
    );
    return isOffered === false ? [option] : [];
  });
}

/** Puts answers in place of each `${key}`. One that names no question stays as it is. */
export function fillText(view: View, node: Node, text: string, language?: string): string {
  const { logic, root, budget } = view.pass;
  return text.replace(/\$\{([^{}]*)\}/g, (written, key: string) => {
    const target = nearestPlace(logic, node.place, key.trim());
    if (target instanceof ExpressionFault) return written;
    let nodes = [root];
    for (const place of target.trail) {
      const own = enclosing(node, place);
      nodes = own ? [own] : nodes.flatMap((parent) => view.nodesAt(parent, place));
      budget.spend(nodes.length);
    }
    const shown = nodes.flatMap((found) => shownAt(view, found, language)).filter(Boolean);
    const filled = shown.join(", ");
    budget.spend(filled.length);
    return filled;
  });
}

function shownAt(view: View, node: Node, language = view.pass.language): string[] {
  const { field } = node.place;
  const answer = view.answerAt(node);
  if (!("options" in field)) return [toText(atomOf(field, answer, language))];
  return chosenValues(answer).map((value) =>
    labelText(field.options[optionIndex(field, value)]?.label, language, value),
  );
}

import type { Rule } from "../rules/bind.ts";
import type { Place } from "../rules/places.ts";
import type { Step, Syntax } from "../syntax/syntax.ts";
import type { Account } from "./budget.ts";
import type { Node } from "./nodes.ts";
import type { Atom, Value } from "./values.ts";
import type { View } from "./view.ts";

/** One run of one rule. `current` is the rule's own answer; `node` moves inside predicates. */
export type Scope = {
  view: View;
  rule: Rule;
  account: Account;
  current: Node;
  node: Node;
  position: number;
  size: number;
};

export function spend({ view, account }: Scope, steps: number): void {
  view.pass.budget.spend(steps, account);
}

export function spendOnText({ view, account }: Scope, characters: number): void {
  view.pass.budget.spendOnText(characters, account);
}

export function targetOf({ rule }: Scope, part: Syntax | Step | undefined): Place {
  const place = part && rule.targets.get(part);
  if (!place) throw new Error("A rule ran with a name that was never bound.");
  return place;
}

export function read(scope: Scope, node: Node): Atom {
  const atom = scope.view.atomAt(node);
  spend(scope, 1);
  if (typeof atom === "string") spendOnText(scope, atom.length);
  return atom;
}

/** Of several nodes, the first counts. */
export function single(scope: Scope, value: Value): Atom {
  if (!Array.isArray(value)) return value;
  return value[0] ? read(scope, value[0]) : "";
}

/** Nodes are true if the case has one of them: a row, or an answer other than `false`. */
export function truth(scope: Scope, value: Value): boolean {
  if (!Array.isArray(value)) return Boolean(value);
  return value.some((node) => {
    const atom = read(scope, node);
    return "fields" in node.place.field
      ? scope.view.isRelevant(node)
      : atom !== "" && atom !== false;
  });
}

import type { Place } from "../rules/places.ts";
import type { Path, Reference, Syntax } from "../syntax/syntax.ts";
import { evaluate } from "./evaluate.ts";
import { enclosing, type Node } from "./nodes.ts";
import { filterNodes } from "./predicates.ts";
import { type Scope, spend, targetOf } from "./scope.ts";

/** `${key}` stays in the rows that the rule is in, and takes every row of other repeats. */
export function followReference(scope: Scope, reference: Reference): Node[] {
  const target = targetOf(scope, reference);
  let nodes = [scope.view.pass.root];
  for (const place of target.trail) {
    if (place === target) return stepDown(scope, nodes, place, reference.predicates);
    nodes = stepNear(scope, nodes, place);
  }
  return nodes;
}

export function followPath(scope: Scope, { from, steps }: Path): Node[] {
  let nodes = [from === "root" ? scope.view.pass.root : scope.node];
  if (typeof from === "object") {
    const start = evaluate(scope, from);
    nodes = Array.isArray(start) ? start : [];
  }
  // ODK reads an absolute path as lying in the current row, until it names rows of its own.
  let staysNear = from === "root";
  for (const step of steps) {
    const { name, predicates } = step;
    const isTop = from === "root" && step === steps[0];
    if (predicates.length > 0 || name === "..") staysNear = false;
    if (isTop || name === "." || name === "..") {
      spend(scope, nodes.length);
      if (name === ".." && !isTop) nodes = [...new Set(nodes.map((node) => node.parent ?? node))];
      nodes = nodes.filter((node) => filterNodes(scope, [node], predicates).length > 0);
    } else if (staysNear && step !== steps.at(-1)) {
      nodes = stepNear(scope, nodes, targetOf(scope, step));
    } else nodes = stepDown(scope, nodes, targetOf(scope, step), predicates);
  }
  return nodes;
}

/** Steps into the rule's own row or group if it has one there, else into all. */
export function stepNear(scope: Scope, parents: Node[], place: Place): Node[] {
  const own = enclosing(scope.current, place);
  return own && parents.length === 1 && own.parent === parents[0]
    ? [own]
    : stepDown(scope, parents, place, []);
}

function stepDown(scope: Scope, parents: Node[], place: Place, predicates: Syntax[]): Node[] {
  spend(scope, parents.length);
  const below = (parent: Node): Node[] =>
    filterNodes(scope, scope.view.nodesAt(parent, place), predicates);
  // Not copied, so that counting the rows of a repeat takes one step.
  if (parents.length === 1 && parents[0]) return below(parents[0]);
  const nodes: Node[] = [];
  for (const parent of parents) for (const node of below(parent)) nodes.push(node);
  spend(scope, nodes.length);
  return nodes;
}

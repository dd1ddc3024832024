import { itemsWith } from "../rules/lists.ts";
import type { Syntax } from "../syntax/syntax.ts";
import { evaluate } from "./evaluate.ts";
import type { Node } from "./nodes.ts";
import { read, type Scope, targetOf, truth } from "./scope.ts";
import { toText } from "./values.ts";

/** Those of one parent's `nodes` for which every predicate holds. */
export function filterNodes(scope: Scope, nodes: Node[], predicates: Syntax[]): Node[] {
  return predicates.reduce((kept, predicate) => {
    const size = kept.length;
    const found = kept === nodes ? lookUp(scope, nodes, predicate) : undefined;
    return (found ?? kept).filter((node, at) =>
      holdsFor({ ...scope, node, position: found ? node.position : at + 1, size }, predicate),
    );
  }, nodes);
}

/** A number stands for a position. */
export function holdsFor(scope: Scope, predicate: Syntax): boolean {
  const value = evaluate(scope, predicate);
  return typeof value === "number" ? value === scope.position : truth(scope, value);
}

/** Narrows a whole list by its index, where the predicate starts with `column = ${key}`. */
function lookUp(scope: Scope, items: Node[], predicate: Syntax): Node[] | undefined {
  if (items.length < 2 || !items[0]?.place.isListed || predicate.kind !== "chain") return undefined;
  const { first, rest } = predicate;
  const [link] = rest;
  if (link?.operator === "and") return lookUp(scope, items, first);
  if (link?.operator !== "=" || rest.length > 1) return undefined;

  const [column, wanted] = isFixed(first) ? [link.operand, first] : [first, link.operand];
  if (column.kind !== "path" || column.from !== "context" || !isFixed(wanted)) return undefined;
  const place = targetOf(scope, column.steps[0]);
  if (column.steps.length > 1 || place.parent !== items[0].place) return undefined;

  const value = evaluate(scope, wanted);
  if (typeof value === "string") return itemsWith(items, place, value);
  const node = Array.isArray(value) && value.length === 1 && value[0];
  return node ? itemsWith(items, place, toText(read(scope, node))) : undefined;
}

/** Whether a part is the same for every item. */
function isFixed(syntax: Syntax): boolean {
  if (syntax.kind === "call") return syntax.name === "current";
  if (syntax.kind !== "path") return syntax.kind === "literal" || syntax.kind === "reference";
  return typeof syntax.from === "object" ? isFixed(syntax.from) : syntax.from === "root";
}

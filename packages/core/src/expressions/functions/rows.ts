import { itemsWith } from "../rules/lists.ts";
import { type Node, onlyChild } from "../runtime/nodes.ts";
import { stepNear } from "../runtime/paths.ts";
import { single, spend, targetOf } from "../runtime/scope.ts";
import type { Definitions, Operands } from "./definition.ts";

function nodesOf(given: Operands): Node[] {
  const value = given.value(0);
  return Array.isArray(value) ? value : [];
}

/** Goes straight to the numbered rows. In a repeat that is not named, it stays in its own row. */
function indexedRepeat(given: Operands): Node[] {
  const { scope, call } = given;
  const { view } = scope;
  let nodes = [view.pass.root];
  for (const place of targetOf(scope, call.operands[0]).trail) {
    const at = call.operands.findIndex(
      (operand, index) => index % 2 === 1 && targetOf(scope, operand) === place,
    );
    if (at < 0) nodes = stepNear(scope, nodes, place);
    else {
      const row = given.number(at + 1) - 1;
      spend(scope, nodes.length);
      nodes = nodes.flatMap((parent) => view.pass.children(parent, place)[row] ?? []);
    }
  }
  return nodes;
}

export const rowFunctions: Definitions = {
  current: { takes: [0], run: ({ scope }) => [scope.current] },
  last: { takes: [0], run: ({ scope }) => scope.size },
  position: {
    takes: [0, 1],
    run: (given) =>
      given.length === 0 ? given.scope.position : (nodesOf(given)[0]?.position ?? Number.NaN),
  },
  count: {
    takes: [1],
    run(given) {
      const nodes = nodesOf(given);
      if (nodes.length > 1 && nodes[0]?.place.field.type === "repeat") return nodes.length;
      spend(given.scope, nodes.length);
      return nodes.filter((node) => given.scope.view.isRelevant(node)).length;
    },
  },
  "count-non-empty": {
    takes: [1],
    run: (given) => given.atoms().filter((atom) => atom !== "").length,
  },
  "indexed-repeat": { takes: [3, 7], run: indexedRepeat },
  instance: {
    takes: [1],
    run({ scope, call }) {
      const list = scope.rule.lists.get(call);
      return list ? [list.top] : [];
    },
  },
  pulldata: {
    takes: [4],
    run(given) {
      const { scope, call } = given;
      const items = scope.rule.lists.get(call)?.items ?? [];
      const [item] = itemsWith(items, targetOf(scope, call.operands[2]), given.text(3));
      return item ? single(scope, [onlyChild(item, targetOf(scope, call.operands[1]))]) : "";
    },
  },
};

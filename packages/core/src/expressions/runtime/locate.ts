import { type Pointer, pointerSteps } from "../../json/pointer.ts";
import { childNode, type Node } from "./nodes.ts";
import type { Pass } from "./pass.ts";

/** `isRow` tells a row of a repeat from the repeat itself, whose node is its next row. */
export type Located = { node: Node; isRow: boolean };

/** Follows a pointer as far as the form goes. Rows that the case lacks count as blank. */
export function locate(pass: Pass, pointer: Pointer): Located {
  let [node, isRow] = [pass.root, false];
  for (const step of pointerSteps(pointer)) {
    const { parent, place } = node;
    if (parent && place.field.type === "repeat" && !isRow) {
      if (!/^(0|[1-9]\d*)$/.test(step)) break;
      const row = Number(step);
      [node, isRow] = [
        pass.children(parent, place)[row] ?? childNode(parent, place, row + 1),
        true,
      ];
    } else {
      const child = place.children.get(step);
      if (!child) break;
      [node, isRow] = [pass.fieldNode(node, child), false];
    }
  }
  return { node, isRow };
}

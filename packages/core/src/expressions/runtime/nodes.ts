import { childPointer, type Pointer } from "../../json/pointer.ts";
import { getMember, isJsonObject, type Json } from "../../json/value.ts";
import type { Place } from "../rules/places.ts";

/** An answer, a group or a row of one case, as XPath sees it. Unanswered questions have one too. */
export type Node = {
  place: Place;
  parent: Node | undefined;
  /** Among the rows of its repeat, from 1. */
  position: number;
  /** What the case holds here, which for a calculation may be out of date. */
  data: Json | undefined;
  children: Map<Place, Node[]> | undefined;
};

export function rootNode(place: Place, data: Json): Node {
  return { place, parent: undefined, position: 1, data, children: undefined };
}

export function childNode(parent: Node, place: Place, position: number, data?: Json): Node {
  return { place, parent, position, data, children: undefined };
}

export function dataAt({ data }: Node, { field }: Place): Json | undefined {
  return isJsonObject(data) ? getMember(data, field.key) : undefined;
}

/** The rows of a repeat, or the one node of any other field. Made when first asked for. */
export function childrenOf(parent: Node, place: Place): Node[] {
  parent.children ??= new Map();
  let nodes = parent.children.get(place);
  if (!nodes) {
    const data = dataAt(parent, place);
    const each = place.field.type !== "repeat" ? [data] : Array.isArray(data) ? data : [];
    nodes = each.map((held, at) => childNode(parent, place, at + 1, held));
    parent.children.set(place, nodes);
  }
  return nodes;
}

export function onlyChild(parent: Node, place: Place): Node {
  return childrenOf(parent, place)[0] ?? childNode(parent, place, 1);
}

/** The node at `place` that `node` lies in, or is. */
export function enclosing(node: Node, place: Place): Node | undefined {
  let above: Node | undefined = node;
  while (above && above.place !== place) above = above.parent;
  return above;
}

/** The pointer of the answer, or of the whole repeat if `node` is a row. */
export function fieldPointer({ parent, place }: Node): Pointer {
  return parent ? childPointer(pointerOf(parent), place.field.key) : "";
}

export function pointerOf(node: Node): Pointer {
  const pointer = fieldPointer(node);
  return node.place.field.type === "repeat" ? childPointer(pointer, node.position - 1) : pointer;
}

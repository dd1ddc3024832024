import type { Configuration, Field, Option } from "../../configurations/configuration.ts";
import { labelText } from "../../configurations/label-text.ts";
import { childrenOf, type Node, onlyChild, rootNode } from "../runtime/nodes.ts";
import { toText } from "../runtime/values.ts";
import { layOut, type Place } from "./places.ts";

/** Options in the shape that ODK gives them, `root/item/column`, so that paths can walk them. */
export type List = { top: Node; item: Place; items: Node[] };

const lists = new WeakMap<Option[], List>();
const indexes = new WeakMap<Place, Map<string, Node[]>>();

export function listOf(options: Option[], { languages }: Configuration): List {
  let list = lists.get(options);
  if (!list) {
    list = buildList(options, languages?.[0]);
    lists.set(options, list);
  }
  return list;
}

function buildList(options: Option[], language: string | undefined): List {
  const rows = options.map(({ value, label, attributes }) => ({
    ...attributes,
    name: toText(value),
    label: labelText(label, language),
  }));
  const columns = new Set(["name", "label", ...rows.flatMap(Object.keys)]);
  const fields = [...columns].map((key): Field => ({ key, type: "text" }));
  const { root, places } = layOut(
    [{ key: "root", type: "group", fields: [{ key: "item", type: "repeat", fields }] }],
    { isListed: true },
  );
  const [holder = root, item = root] = places;
  const top = rootNode(root, { root: { item: rows } });
  return { top, item, items: childrenOf(onlyChild(top, holder), item) };
}

/** Headers of a spreadsheet count in any letter case. */
export function columnOf(item: Place, name: string): Place | undefined {
  const folded = name.toLowerCase();
  return (
    item.children.get(name) ??
    [...item.children.values()].find(({ field }) => field.key.toLowerCase() === folded)
  );
}

/** Those of all a list's `items` that have `text` in a column, found without reading the rest. */
export function itemsWith(items: Node[], column: Place, text: string): Node[] {
  let index = indexes.get(column);
  if (!index) {
    index = Map.groupBy(items, (item) => String(onlyChild(item, column).data ?? ""));
    indexes.set(column, index);
  }
  return index.get(text) ?? [];
}

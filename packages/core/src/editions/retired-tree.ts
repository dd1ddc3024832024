import type { Field, GroupField } from "../configurations/configuration.ts";
import type { Keys } from "./keys.ts";

/** The fields of retired answers. A place in it, once given out, is never given out again. */
export type RetiredTree = {
  fields: Field[];
  /** It also holds answers from an edition without fields, under keys that nobody declared. */
  hasUndeclared?: boolean;
};

export function copyTree(tree: RetiredTree): RetiredTree {
  const copy = (field: Field): Field =>
    field.type === "group" ? { ...field, fields: field.fields.map(copy) } : field;
  return { ...tree, fields: tree.fields.map(copy) };
}

/** Gives a field a place under its old keys. A key that is taken gets `@edition` added. */
export function addToTree(
  tree: RetiredTree,
  groups: GroupField[],
  field: Field,
  edition: string,
): Keys {
  let siblings = tree.fields;
  return [...groups, field].map((step, depth) => {
    let key = depth === 0 && tree.hasUndeclared ? `${step.key}@${edition}` : step.key;
    const holder = (): Field | undefined => siblings.find((sibling) => sibling.key === key);
    while (holder() && !(step.type === "group" && holder()?.type === "group")) key += `@${edition}`;
    if (!holder()) siblings.push(retire(step, key));
    const placed = holder();
    if (placed?.type === "group") siblings = placed.fields;
    return key;
  });
}

/** Nobody fills in a retired field any more, so it drops the demands that it made. */
function retire({ required, movedFrom, ...field }: Field, key: string): Field {
  if (field.type === "group") return { ...field, key, fields: [] };
  if (field.type !== "repeat") return { ...field, key };
  const { maxRows, ...repeat } = field;
  return { ...repeat, key };
}

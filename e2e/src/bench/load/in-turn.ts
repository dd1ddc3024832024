/** The item for a count that may run past the end of the list. */
export function inTurn<Item>(items: readonly Item[], count: number): Item {
  const item = items[count % items.length];
  if (item === undefined) throw new Error("There is nothing to take turns with.");
  return item;
}

/** Gives the items one after the other, for ever. */
export function cycle<Item>(items: readonly Item[]): () => Item {
  let count = 0;
  return () => inTurn(items, count++);
}

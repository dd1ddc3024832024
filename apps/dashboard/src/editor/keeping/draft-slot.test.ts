import { expect, test } from "vitest";
import { freshDraft } from "../saving/draft.ts";
import { DraftSlot, draftPrefix, hasOverflow, keptDrafts } from "./draft-slot.ts";

const prefix = draftPrefix("mina", "wells", "id");
const draft = (name) => ({ ...freshDraft("id", "1", { revision: 1, data: {} }), data: { name } });
const names = (shelf, at = prefix) => keptDrafts(shelf, at).map((kept) => kept.draft.data.name);

function createShelf(room = Infinity) {
  const items = new Map();
  return {
    items,
    get length() {
      return items.size;
    },
    key: (at) => [...items.keys()][at] ?? null,
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, text) {
      if (text.length > room) throw new DOMException("Full", "QuotaExceededError");
      items.set(key, text);
    },
  };
}

test("two tabs keep their own drafts, which no other user finds", () => {
  const shelf = createShelf();
  const [left, right] = [new DraftSlot(shelf, "left"), new DraftSlot(shelf, "right")];
  left.write(prefix, draft("Left"), false);
  right.write(prefix, draft("Right"), false);
  shelf.items.set(`${prefix}damaged`, "{");
  expect(names(shelf).sort()).toEqual(["Left", "Right"]);
  expect(names(shelf, draftPrefix("rui", "wells", "id"))).toEqual([]);
  left.clear();
  expect(names(shelf)).toEqual(["Right"]);
});

test("a full storage is reported, and loses neither the stored draft nor the newer one", () => {
  const shelf = createShelf(300);
  new DraftSlot(shelf, "before").write(prefix, draft("Short"), true);
  const slot = new DraftSlot(shelf, "after", keptDrafts(shelf, prefix)[0].key);
  slot.write(prefix, draft("Long".repeat(100)), false);
  expect([slot.state.full, hasOverflow()]).toEqual([true, true]);
  expect([...shelf.items.values()]).toEqual([expect.stringContaining("Short")]);
  expect(names(shelf)).toEqual(["Long".repeat(100)]);

  slot.write(prefix, draft("Fits"), false);
  expect([slot.state.full, hasOverflow(), names(shelf)]).toEqual([false, false, ["Fits"]]);
});

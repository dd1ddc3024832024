import { mergeData } from "@fieldcase/core";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { rebase } from "./rebase.ts";

const text = (key) => ({ key, type: "text" });
const rows = { key: "rows", type: "repeat", fields: [text("by"), text("ph")] };
const fields = [text("name"), text("note"), rows];

test("their other changes come in, mine stays where we clash, and the clash is found again", () => {
  const theirs = { name: "Theirs", note: "New" };
  const first = rebase({ fields, base: { name: "Old" }, mine: { name: "Mine" }, theirs });
  expect(first.data).toEqual({ name: "Mine", note: "New" });
  // They take their note back. It must not live on as if I had typed it.
  const next = { fields, base: first.ancestor, mine: first.data, theirs: { name: "Theirs" } };
  expect(rebase(next)).toMatchObject({ clashes: [{ mine: "Mine", theirs: "Theirs" }] });
  expect(rebase(next).data).toEqual({ name: "Mine" });
});

test("a clash is shown at its row in the form, or at the repeat if I removed the row", () => {
  const base = { rows: [{ _id: "a", ph: "7" }] };
  const theirs = { rows: [{ _id: "a", ph: "9" }] };
  const shown = (...mine) => rebase({ fields, base, mine: { rows: mine }, theirs }).clashes;
  expect(shown({ _id: "b" }, { _id: "a", ph: "8" })).toMatchObject([
    { path: "/rows/0/ph", shownAt: "/rows/1/ph" },
  ]);
  expect(shown({ _id: "b" })).toMatchObject([{ shownAt: "/rows" }]);
});

test.each([
  ["with ids", true],
  ["without ids", false],
])("deciding one clash at a time equals deciding all at once, for rows %s", (_, ids) => {
  const answer = fc.constantFrom("x", "y", "z");
  const optional = { requiredKeys: [] };
  const row = fc.record({ _id: fc.constantFrom("a", "b", "c"), by: answer, ph: answer });
  const list = fc
    .uniqueArray(row, { selector: ({ _id }) => _id, maxLength: 3 })
    .map((all) => all.map(({ _id, ...rest }) => (ids ? { _id, ...rest } : rest)));
  const side = fc.record({ name: answer, note: answer, rows: list }, optional);
  const unordered = ({ rows = [], ...rest }) => ({
    ...rest,
    rows: rows.map(({ _id, by, ph }) => `${_id} ${by} ${ph}`).sort(),
  });
  const law = fc.property(side, side, side, fc.boolean(), (base, mine, theirs, keep) => {
    const choice = keep ? "mine" : "theirs";
    const { conflicts } = mergeData({ fields, base, mine, theirs });
    const choices = Object.fromEntries(conflicts.map(({ id }) => [id, choice]));
    let state = rebase({ fields, base, mine, theirs });
    for (let open = conflicts.length; open > 0; open--) {
      expect(state.clashes).toHaveLength(open);
      const chosen = { ...state.choices, [state.clashes[0].id]: choice };
      state = rebase({ fields, base: state.ancestor, mine: state.data, theirs }, chosen);
    }
    expect(state.clashes).toEqual([]);
    const atOnce = mergeData({ fields, base, mine, theirs, choices }).data;
    expect(unordered(state.data)).toEqual(unordered(atOnce));
  });
  fc.assert(law, { seed: 5, numRuns: 3_000 });
});

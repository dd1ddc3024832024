import * as fc from "fast-check";
import { expect, test } from "vitest";
import { applyDelta, type Delta, makeDelta } from "./delta.ts";
import { canonicalJson, type Json, jsonEqual } from "./value.ts";

// Few distinct parts, so that two random values have much in common.
const text = fc
  .array(fc.constantFrom("a long stretch", "b", "\ud83d", "\ude00", "\ude01", "\0"), {
    maxLength: 5,
  })
  .map((parts) => parts.join(""));
const { json } = fc.letrec<{ json: Json }>((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, true, 0, 1),
    text,
    fc.array(tie("json"), { maxLength: 4 }),
    fc
      .array(fc.tuple(fc.constantFrom("a", "0", "__proto__", "constructor"), tie("json")))
      .map((entries) => Object.fromEntries(entries)),
  ),
}));
const rows = fc.array(fc.record({ n: fc.nat(1), notes: fc.constantFrom("x", "y") }));

test.each([
  ["values", json],
  ["texts", text],
  ["rows", rows],
])("a stored delta turns one into the other, for any two %s", (_, values: fc.Arbitrary<Json>) => {
  const property = fc.property(values, values, (from, to) => {
    const before = JSON.stringify([from, to]);
    const delta = makeDelta(from, to);
    expect(delta === undefined).toBe(jsonEqual(from, to));
    const result = delta ? applyDelta(from, JSON.parse(JSON.stringify(delta))) : from;
    expect(canonicalJson(result)).toBe(canonicalJson(to));
    expect(JSON.stringify([from, to])).toBe(before);
  });
  return fc.assert(property, { seed: 7, numRuns: 3000 });
});

const padding = "word ".repeat(200);

test.each<[string, Json, Json, Delta]>([
  ["a new value", 1, null, [null]],
  ["members", { a: 1, b: 2, c: 3 }, { a: 1, b: 5, d: [] }, { b: [5], d: [[]], c: [] }],
  ["one word", `${padding}dry${padding}`, `${padding}wet${padding}`, [1000, 3, "wet"]],
  ["one emoji, whole", `${padding}😀`, `${padding}😁`, [1000, 2, "😁"]],
  ["an inserted item", [1, 2, 3], [1, 9, 2, 3], [1, 0, [9], {}]],
  ["a removed item", [1, 2, 3], [2, 3], [0, 1, [], {}]],
  ["an edited row", [{ a: 1 }, { a: 2 }], [{ a: 1 }, { a: 3 }], [2, 0, [], { 1: { a: [3] } }]],
])("the stored form of %s stays as it is", (_, from, to, delta) => {
  expect(makeDelta(from, to)).toEqual(delta);
  expect(applyDelta(from, delta)).toEqual(to);
});

test("unchanged parts are shared, not copied", () => {
  const pump = { make: "Afridev" };
  expect(Object.values(applyDelta({ pump, depth: 1 }, { depth: [2] }) ?? {})[0]).toBe(pump);
});

test.each<[Json, Delta]>([
  [[], { a: [1] }],
  ["short", [9, 1, "x"]],
  [[1], [2, 0, [], {}]],
])("a delta made from another value than %j is refused", (from, delta) => {
  expect(() => applyDelta(from, delta)).toThrow("does not fit");
});

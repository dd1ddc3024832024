import { expect, test } from "vitest";
import { changesSent, planResolution } from "./plan-resolution.ts";

const wells = {
  code: "wells",
  edition: "1",
  title: "Wells",
  languages: ["en"],
  fields: [
    { key: "name", type: "text" },
    { key: "depth", type: "integer", min: 0 },
    { key: "sign", type: "text", translated: true },
    { key: "place", type: "geopoint" },
    { key: "tests", type: "repeat", maxRows: 2, fields: [{ key: "ph", type: "decimal", max: 14 }] },
  ],
};

const stampOf = (conflict) => JSON.stringify(conflict);

function sides(base, mine, theirs = base) {
  return {
    editions: [wells],
    base: { edition: "1", data: base },
    current: { edition: "1", data: theirs },
    upload: { edition: wells, data: mine },
  };
}

const plan = (facts, decisions = {}) =>
  planResolution(facts, { choices: {}, corrections: {}, ...decisions }, stampOf);

const choosing = ({ conflicts }, byId) =>
  Object.fromEntries(conflicts.map(({ id, stamp }) => [id, { stamp, choice: byId[id] }]));

const row = (_id, ph) => ({ _id, ph });

test("a choice outlives a change to another answer, and not one to its own", () => {
  const [base, mine] = [
    { name: "A", depth: 1 },
    { name: "B", depth: 2 },
  ];
  const first = plan(sides(base, mine, { name: "C", depth: 3 }));
  expect(first.decided).toBeUndefined();
  const choices = choosing(first, { "/name": "mine", "/depth": { value: 5 } });

  const later = plan(sides(base, mine, { name: "D", depth: 3 }), { choices });
  expect(later.conflicts.map(({ id }) => id)).toEqual(["/name", "/depth"]);
  expect(later.result.data).toEqual({ name: "D", depth: 5 });
  expect(later.decided).toBeUndefined();
});

test("a typed value that the edition refuses holds the resolution up", () => {
  const facts = sides({ depth: 1 }, { depth: 2, name: "B" }, { depth: 3 });
  const typed = (value) => plan(facts, { choices: choosing(plan(facts), { "/depth": { value } }) });
  expect(typed(-1)).toMatchObject({ faults: [{ path: "/depth" }], decided: undefined });
  expect(typed(4)).toMatchObject({
    decided: { choices: { "/depth": { value: 4 } } },
    otherChanges: { data: [{ path: "/name", after: "B" }] },
    changes: { data: [{ path: "/depth", before: 3, after: 4 }, { path: "/name" }] },
  });
});

test("keeping a removed row can make too many, which is one more conflict", () => {
  const facts = sides(
    { tests: [row("a", 7)] },
    { tests: [row("a", 8)] },
    { tests: [row("b", 1), row("c", 2)] },
  );
  const second = plan(facts, { choices: choosing(plan(facts), { "/tests/0": "mine" }) });
  expect(second.conflicts.map(({ id }) => id)).toEqual(["/tests/0", "/tests"]);
  expect(second.decided).toBeUndefined();
  const third = plan(facts, {
    choices: choosing(second, { "/tests/0": "mine", "/tests": "mine" }),
  });
  expect([third.result.data, Object.keys(third.decided.choices)]).toEqual([
    { tests: [row("a", 8)] },
    ["/tests/0", "/tests"],
  ]);
});

const base = {
  depth: 1,
  sign: { en: "Well" },
  place: { lat: 1, lon: 2 },
  tests: [row("a", 7), row("b", 8)],
};

test.each([
  ["/depth", { depth: "deep" }],
  ["/colour", { colour: "red" }],
  ["/sign/xx", { sign: { en: "Well", xx: "?" } }],
  ["/sign", { sign: "Well" }],
  ["/place", { place: { lat: 91, lon: 2 } }],
  ["/tests/1/ph", { tests: [row("a", 7), row("b", 15)] }],
  ["/tests/0/smell", { tests: [{ ...row("a", 7), smell: 1 }, row("b", 8)] }],
  ["/tests", { tests: [row("a", 7), row("a", 8)] }],
  ["/tests", { tests: [row("a", 7), 8] }],
  ["/tests", { tests: [row("a", 7), row("b", 15), row("c", 1)] }],
])("leaving out the invalid change at %s keeps the earlier answer", (path, change) => {
  const facts = sides(base, { ...base, name: "New", ...change });
  expect(plan(facts)).toMatchObject({ invalid: [{ path }], faults: [] });
  expect(plan(facts).decided).toBeUndefined();
  const { result, decided } = plan(facts, { corrections: { [path]: "base" } });
  expect(result.data).toEqual({ ...base, name: "New" });
  expect(Object.keys(decided.patch)).toEqual(Object.keys(change));
});

test("an invalid answer in a row that moved goes back to that row's value", () => {
  const facts = sides(base, { ...base, tests: [row("b", 15)] });
  const { result } = plan(facts, { corrections: { "/tests/0/ph": "base" } });
  expect(result.data.tests).toEqual([row("b", 8)]);
});

test("a correction is validated, and then merged like any answer", () => {
  const facts = sides({ depth: 1 }, { depth: -1 }, { depth: 3 });
  const typed = (value) => plan(facts, { corrections: { "/depth": { value } } });
  expect(typed(-2).faults).toMatchObject([{ path: "/depth" }]);
  expect(typed(2).conflicts).toMatchObject([{ base: 1, mine: 2, theirs: 3 }]);
  expect(changesSent(facts)).toEqual([{ path: "/depth", before: 1, after: -1 }]);
});

test("an edit in a newer edition changes only what its author changed", () => {
  const fields = [{ key: "metres", type: "integer", movedFrom: "/depth" }, wells.fields[0]];
  const next = { ...wells, edition: "2", fields };
  const facts = {
    ...sides({ depth: 1, sign: { en: "Well" } }, {}),
    editions: [wells, next],
    upload: { edition: next, data: { metres: 1, name: "B" } },
  };
  expect(plan(facts).changes).toEqual({ data: [{ path: "/name", after: "B" }], retired: [] });
});

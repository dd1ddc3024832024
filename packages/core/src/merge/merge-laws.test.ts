import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Field } from "../configurations/configuration.ts";
import { valueAt } from "../json/pointer.ts";
import { canonicalJson, isJsonObject, type Json, type JsonObject } from "../json/value.ts";
import type { Choices } from "./conflict.ts";
import { mergeData } from "./merge-data.ts";
import type { Sides } from "./referee.ts";

const numbers = (keys: string): Field[] => [...keys].map((key) => ({ key, type: "integer" }));
const inner: Field = { key: "inner", type: "repeat", fields: numbers("uv") };
const form: Field[] = [
  ...numbers("ab"),
  { key: "group", type: "group", fields: numbers("cd") },
  { key: "rows", type: "repeat", maxRows: 5, fields: [...numbers("xyz"), inner] },
];

const throws = fc.noBias(fc.array(fc.nat(599), { minLength: 1000, maxLength: 1000 }));

/** Base answers are 0 or 1, so twins and ties abound. Every edit writes a number never seen before. */
const cases = throws.map((dice): Sides<JsonObject> => {
  let thrown = 0;
  const roll = (sides: number): number => (dice[thrown++] ?? 1) % sides;
  const withIds = roll(2) === 0;
  let last = 1;
  const create = (fields: Field[], answer: () => number): JsonObject =>
    Object.fromEntries(
      fields.filter(() => roll(5) > 0).map((field) => [field.key, createAnswer(field, answer)]),
    );
  const createRow = (fields: Field[], answer: () => number): JsonObject => ({
    ...(withIds && { _id: `row ${++last}` }),
    ...create(fields, answer),
  });
  const createAnswer = (field: Field, answer: () => number): Json => {
    if (field.type === "group") return create(field.fields, answer);
    if (field.type !== "repeat") return answer();
    return Array.from({ length: roll(5) }, () => createRow(field.fields, answer));
  };
  const edit = (fields: Field[], object: JsonObject): JsonObject => {
    const edited = { ...object };
    for (const field of fields) {
      const value = object[field.key];
      if (roll(25) === 0) delete edited[field.key];
      else if (field.type === "group")
        edited[field.key] = edit(field.fields, (value ?? {}) as JsonObject);
      else if (field.type === "repeat")
        edited[field.key] = editRows(field.fields, (value ?? []) as JsonObject[]);
      else if (roll(8) === 0) edited[field.key] = ++last;
    }
    return edited;
  };
  const editRows = (fields: Field[], rows: JsonObject[]): JsonObject[] => {
    const edited = rows.filter(() => roll(8) > 0).map((row) => edit(fields, row));
    if (roll(4) === 0)
      edited.splice(
        roll(5),
        0,
        createRow(fields, () => ++last),
      );
    return roll(6) === 0 ? edited.reverse() : edited;
  };
  const base = create(form, () => roll(2));
  return deepFreeze({ base, mine: edit(form, base), theirs: edit(form, base) });
});

function deepFreeze<Value>(value: Value): Value {
  if (typeof value === "object" && value) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

function answersIn(value: Json | undefined, key = ""): string[] {
  if (Array.isArray(value)) return value.flatMap((row) => answersIn(row));
  if (isJsonObject(value)) return Object.entries(value).flatMap(([k, each]) => answersIn(each, k));
  return value === undefined ? [] : [`${key}=${value}`];
}

describe.each([
  ["with fields", form],
  ["without fields", undefined],
])("%s", (_, fields) => {
  const law = (name: string, check: (sides: Sides<JsonObject>) => void): void =>
    test(name, () =>
      fc.assert(fc.property(cases, check), { seed: 1, endOnFailure: true, numRuns: 1500 }),
    );

  law("an unchanged side yields the other", ({ base, mine }) => {
    const expected = { data: mine, conflicts: [] };
    expect(mergeData({ fields, base, mine, theirs: structuredClone(base) })).toEqual(expected);
    expect(mergeData({ fields, base, mine: base, theirs: mine })).toEqual(expected);
  });

  law("a side that changed one other answer leaves the rest to the other", ({ base, mine }) => {
    const theirs = { ...base, e: 0, rows: structuredClone(base.rows ?? []) };
    const { data } = mergeData({ fields, base: { rows: [], ...base }, mine, theirs });
    expect(data).toEqual({ ...mine, e: 0 });
  });

  law("swapping sides finds the same conflicts", ({ base, mine, theirs }) => {
    const found = mergeData({ fields, base, mine, theirs }).conflicts;
    const swapped = mergeData({ fields, base, mine: theirs, theirs: mine }).conflicts;
    const print = (...values: (Json | undefined)[]) => canonicalJson(values.map((v) => v ?? null));
    expect(found.map((each) => print(each.base, each.mine, each.theirs)).sort()).toEqual(
      swapped.map((each) => print(each.base, each.theirs, each.mine)).sort(),
    );
  });

  law("every changed answer is in the result once, or in a conflict", (sides) => {
    const { data, conflicts } = mergeData({ fields, ...sides });
    const kept = [data, ...conflicts.map((conflict) => conflict.mine)].flatMap((v) => answersIn(v));
    const valueOfAnswer = (answer: string) => Number(answer.split("=")[1]);
    const changed = answersIn([sides.mine, sides.theirs])
      .map(valueOfAnswer)
      .filter((n) => n > 1);
    const keptChanges = kept.map(valueOfAnswer).filter((n) => n > 1);
    expect(keptChanges.sort()).toEqual(changed.sort());
  });

  law("the result holds no value that neither side wrote", (sides) => {
    const written = new Set(answersIn([sides.mine, sides.theirs]));
    const { data } = mergeData({ fields, ...sides });
    expect(answersIn(data).filter((answer) => !written.has(answer))).toEqual([]);
  });

  law("a path leads to the server's value, or to the base's", (sides) => {
    for (const { path, base, theirs } of mergeData({ fields, ...sides }).conflicts) {
      if (theirs !== undefined) expect(valueAt(sides.theirs, path)).toEqual(theirs);
      else if (/\d$/.test(path)) expect(valueAt(sides.base, path)).toEqual(base);
    }
  });

  law("every conflict can be settled, and stays settled", (sides) => {
    const choices: Choices = {};
    for (const round of [1, 2]) {
      for (const { id } of mergeData({ fields, ...sides, choices }).conflicts) {
        expect(choices[id], `${id} in round ${round}`).toBeUndefined();
        choices[id] = "mine";
      }
    }
    expect(mergeData({ fields, ...sides, choices }).conflicts).toEqual([]);
  });

  law("from an unknown base, choosing a side throughout yields its answers", ({ mine, theirs }) => {
    const sides = { fields, base: undefined, mine, theirs };
    const { conflicts } = mergeData(sides);
    const choices: Choices = Object.fromEntries(conflicts.map(({ id }) => [id, "mine"]));
    expect(answersIn(mergeData({ ...sides, choices }).data).sort()).toEqual(answersIn(mine).sort());
  });
});

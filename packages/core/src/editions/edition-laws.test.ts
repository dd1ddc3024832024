import * as fc from "fast-check";
import { expect, test } from "vitest";
import type { Configuration, Field } from "../configurations/configuration.ts";
import { validateData } from "../configurations/validate-data.ts";
import type { Json, JsonObject } from "../json/value.ts";
import { checkEdition } from "./check-edition.ts";
import { type CaseContent, contentInEdition, dataForEdition } from "./map-case.ts";
import { mergeUpload } from "./merge-upload.ts";

type History = { editions: Configuration[]; fill(edition: Configuration): JsonObject };

const throws = fc.noBias(fc.array(fc.nat(599), { minLength: 1000, maxLength: 1000 }));

/** Four editions over very few keys, so keys are forever removed, reused, retyped and moved. */
const histories = throws.map((dice): History => {
  let thrown = 0;
  const roll = (sides: number): number => (dice[thrown++] ?? 1) % sides;
  const keys = ["a", "b", "c"];
  const createFields = (depth: number): Field[] =>
    keys
      .filter(() => roll(5) > 0)
      .map((key, at): Field => {
        const kind = roll(3) > 0 ? at + 1 : roll(4);
        const from = Array.from({ length: 1 + roll(2) }, () => `/${keys[roll(3)]}`).join("");
        const field = { key, movedFrom: roll(4) === 0 ? from : undefined };
        if (kind < 2 || depth === 2) return { ...field, type: roll(4) ? "integer" : "text" };
        if (kind === 2) return { ...field, type: "group", fields: createFields(depth + 1) };
        return { ...field, type: "repeat", fields: createFields(depth + 1), maxRows: 1 + roll(3) };
      });
  let last = 0;
  const withIds = roll(2) === 0;
  const answer = (field: Field): Json => {
    if (field.type === "group") return fill(field.fields);
    if (field.type !== "repeat") return field.type === "text" ? `${++last}` : ++last;
    const row = () => ({ ...(withIds && { _id: "x".repeat(++last) }), ...fill(field.fields) });
    return Array.from({ length: roll((field.maxRows ?? 0) + 1) }, row);
  };
  const fill = (fields: Field[]): JsonObject =>
    Object.fromEntries(fields.filter(() => roll(5) > 0).map((field) => [field.key, answer(field)]));
  const editions = ["1", "2", "3", "4"].map((edition) => ({
    code: "wells",
    edition,
    title: "Wells",
    fields: createFields(0),
  }));
  return { editions, fill: (edition) => fill(edition.fields ?? []) };
});

/** Every answer is a number of its own, so a list of them shows loss and doubling alike. */
function answersIn(...values: (Json | undefined)[]): number[] {
  const found = values.flatMap((value) =>
    typeof value === "object" ? answersIn(...Object.values(value ?? {})) : Number(value) || [],
  );
  return found.sort((a, b) => a - b);
}

const all = ({ data, retired }: CaseContent): number[] => answersIn(data, retired);

function law(name: string, check: (history: History, first: CaseContent) => void): void {
  const property = fc.property(histories, (history) => {
    check(history, { edition: "1", data: history.fill(history.editions[0] as Configuration) });
  });
  test(name, () => fc.assert(property, { seed: 1, endOnFailure: true, numRuns: 600 }));
}

law("no answer is lost or doubled, and data is valid in every edition", ({ editions }, first) => {
  let stepwise = first;
  for (const configuration of editions) {
    stepwise = contentInEdition(editions, stepwise, configuration.edition);
    expect(all(stepwise)).toEqual(all(first));
    expect(stepwise).toEqual(contentInEdition(editions, first, configuration.edition));
    for (const other of editions) {
      expect(validateData(other, dataForEdition(editions, stepwise, other.edition))).toEqual([]);
    }
  }
});

law("going back to the first edition finds every answer", ({ editions }, first) => {
  const back = dataForEdition(editions, contentInEdition(editions, first, "4"), "1");
  expect(answersIn(back)).toEqual(all(first));
});

law("uploading a case back, in any edition, changes nothing", ({ editions, fill }, first) => {
  const moved = contentInEdition(editions, first, "3");
  const third = { edition: "3", data: fill(editions[2] as Configuration) };
  const edited = mergeUpload({ editions, base: moved, current: moved, upload: third });
  for (const base of [moved, edited.content]) {
    for (const { edition } of editions) {
      const upload = { edition, data: dataForEdition(editions, base, edition) };
      const { content, conflicts } = mergeUpload({ editions, base, current: base, upload });
      expect(conflicts).toEqual([]);
      expect(all(content)).toEqual(all(base));
    }
  }
});

law("every uploaded answer is in the result or in a conflict", ({ editions, fill }, first) => {
  const current = contentInEdition(editions, first, "3");
  for (const configuration of editions) {
    for (const base of [first, current, undefined]) {
      const upload = { edition: configuration.edition, data: fill(configuration) };
      const input = { editions, base, current, upload };
      const choices: Record<string, "mine"> = {};
      let result = mergeUpload(input);
      while (result.conflicts.some(({ id }) => !choices[id])) {
        for (const { id } of result.conflicts) choices[id] = "mine";
        result = mergeUpload({ ...input, choices });
      }
      expect(result.conflicts).toEqual([]);
      expect(all(result.content)).toEqual(expect.arrayContaining(answersIn(upload.data)));
      const target = editions.find(({ edition }) => edition === result.content.edition);
      expect(validateData(target as Configuration, result.content.data)).toEqual([]);
    }
  }
});

law("an edition that retires an answer has warned of it", ({ editions }, first) => {
  const [previous, next] = editions as [Configuration, Configuration];
  const { retired } = contentInEdition(editions, first, "2");
  expect(retired !== undefined && checkEdition(previous, next).warnings.length === 0).toBe(false);
});

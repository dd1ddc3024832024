import { readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { validateData } from "../configurations/validate-data.ts";
import { caseSchema } from "./case-schema.ts";

const folder = new URL("../../../../../shared/data/wocat/", import.meta.url);
const read = (name) => JSON.parse(readFileSync(new URL(name, folder), "utf8"));

function* placesIn(holder) {
  for (const [key, value] of Object.entries(holder)) {
    yield [holder, key];
    if (typeof value === "object" && value !== null) yield* placesIn(value);
  }
}

test("the schema takes the WOCAT case, and judges each spoilt answer as a save does", () => {
  const technologies = read("technologies.configuration.json");
  const data = read("contour-trench-bund.case.json");
  const fits = new Ajv2020({ strictTuples: false }).compile(caseSchema(technologies));
  expect(fits(data)).toBe(true);

  let refused = 0;
  for (const [holder, key] of [...placesIn(data)]) {
    const original = holder[key];
    for (const spoilt of ["spoilt", -1.5, null, [], {}]) {
      holder[key] = spoilt;
      const valid = validateData(technologies, data).length === 0;
      expect(fits(data), `${key}: ${JSON.stringify(spoilt)}`).toBe(valid);
      if (!valid) refused++;
    }
    holder[key] = original;
  }
  expect(refused).toBeGreaterThan(500);
}, 60_000);

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import type { Configuration } from "../configurations/configuration.ts";
import type { JsonObject } from "../json/value.ts";
import { mergeData } from "./merge-data.ts";
import type { Sides } from "./referee.ts";

type Scenario = Sides<JsonObject> & { name: string; merged?: JsonObject; conflicts?: string[] };

const folder = new URL("../../../../../shared/data/merge/", import.meta.url);
const read = (name: string) => JSON.parse(readFileSync(new URL(name, folder), "utf8"));
const { fields }: Configuration = read("wells.configuration.json");
const scenarios: Scenario[] = read("scenarios.json");

test.each(scenarios)("$name", ({ base, mine, theirs, merged, conflicts = [] }) => {
  const result = mergeData({ fields, base, mine, theirs });
  expect(result.conflicts.map((conflict) => conflict.path)).toEqual(conflicts);
  if (merged) expect(result.data).toEqual(merged);
});

import type { z } from "zod";
import { retiredKey } from "../editions/scope.ts";
import { pointerSteps } from "../json/pointer.ts";
import { isJsonObject, type Json, type JsonObject } from "../json/value.ts";
import { limits } from "../limits.ts";
import { listSome, maxFaults } from "./fault-list.ts";

type Path = (string | number)[];
type Report = (path: Path, message: string) => void;

export const nestedTooDeep = `Nested too deep: a case can be at most ${limits.caseDepth} levels deep.`;

/** Faults between settings. Runs on malformed configurations too, so it trusts no shape. */
export function findContradictions(configuration: unknown, context: z.RefinementCtx): void {
  if (!isJsonObject(configuration)) return;
  const report: Report = (path, message) => {
    if (context.issues.length < maxFaults) context.addIssue({ code: "custom", path, message });
  };
  const { fields, caseName } = configuration;
  if (countFields(fields) > limits.formFields) {
    report(["fields"], `A form can have at most ${limits.formFields} fields.`);
  }
  checkFields(fields, ["fields"], 1, report);
  if (!Array.isArray(fields) || typeof caseName !== "string" || !caseName.startsWith("/")) return;
  if (!leadsToAnswer(fields, pointerSteps(caseName))) {
    report(["caseName"], `${listSome([caseName])} does not point at a question of this form.`);
  }
}

function objectsIn(list: Json | undefined): [number, JsonObject][] {
  if (!Array.isArray(list)) return [];
  return list.flatMap((item, at) => (isJsonObject(item) ? [[at, item]] : []));
}

function countFields(fields: Json | undefined): number {
  return objectsIn(fields).reduce((sum, [, field]) => sum + 1 + countFields(field.fields), 0);
}

function checkFields(fields: Json | undefined, path: Path, level: number, report: Report): void {
  const keys = new Set<string>();
  for (const [at, field] of objectsIn(fields)) {
    const { key, min, max } = field;
    const here = [...path, at];
    if (key === "_id") report([...here, "key"], "The key _id is reserved for the ids of rows.");
    else if (key === retiredKey)
      report([...here, "key"], "This key is reserved for retired answers.");
    else if (typeof key === "string") {
      if (keys.has(key)) report([...here, "key"], `The key ${listSome([key])} is used twice.`);
      keys.add(key);
    }
    if (typeof min === "number" && typeof max === "number" && min > max) {
      report([...here, "min"], `min (${min}) is greater than max (${max}).`);
    }
    checkOptions(field.options, [...here, "options"], report);
    const deepest = level + levelsOf(field);
    if (deepest > limits.caseDepth) report(here, nestedTooDeep);
    else checkFields(field.fields, [...here, "fields"], deepest, report);
  }
}

/** How many levels of a case this field's own value takes. */
function levelsOf({ type, translated }: JsonObject): number {
  if (type === "repeat" || type === "geometry") return 2;
  return type === "group" || type === "choices" || type === "geopoint" || translated ? 1 : 0;
}

function checkOptions(options: Json | undefined, path: Path, report: Report): void {
  const values = new Set<string>();
  for (const [at, { value }] of objectsIn(options)) {
    if (typeof value !== "string" && typeof value !== "number") continue;
    // Compared as text, since 1 and "1" are one value in a spreadsheet or a web form.
    if (values.has(String(value))) {
      report([...path, at, "value"], `The value ${listSome([value])} is used twice.`);
    }
    values.add(String(value));
  }
}

function leadsToAnswer(fields: Json | undefined, [key, ...rest]: string[]): boolean {
  const field = objectsIn(fields).find(([, candidate]) => candidate.key === key)?.[1];
  if (!field) return false;
  if (field.type === "group") return leadsToAnswer(field.fields, rest);
  if (field.type === "repeat") {
    return /^(0|[1-9]\d*)$/.test(rest[0] ?? "") && leadsToAnswer(field.fields, rest.slice(1));
  }
  return rest.length <= (field.translated ? 1 : 0);
}

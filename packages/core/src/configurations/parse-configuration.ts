import { checkLogic } from "../expressions/check-logic.ts";
import { getMember, isJsonObject } from "../json/value.ts";
import type { Configuration, Fault } from "./configuration.ts";
import { configurationSchema } from "./configuration-schema.ts";
import { FaultList } from "./fault-list.ts";

export type ParsedConfiguration =
  { ok: true; configuration: Configuration; ignored: Fault[] } | { ok: false; faults: Fault[] };

/** Reads a configuration as its author wrote it. Faults point into `input`. */
export function parseConfiguration(input: unknown): ParsedConfiguration {
  const result = configurationSchema.safeParse(input);
  const list = new FaultList();
  if (!result.success) {
    for (const { message, path } of result.error.issues) list.add(message, ...path.map(String));
    return { ok: false, faults: list.faults };
  }
  checkLogic(result.data, list);
  if (list.faults.length > 0) return { ok: false, faults: list.faults };
  findDropped(input, result.data, list);
  return { ok: true, configuration: result.data, ignored: list.faults };
}

function findDropped(given: unknown, kept: unknown, list: FaultList): void {
  // A default is kept as it came.
  if (typeof given !== "object" || given === null || given === kept) return;
  for (const [key, value] of Object.entries(given)) {
    if (list.full) return;
    if (value === undefined) continue;
    let counterpart: unknown;
    if (Array.isArray(kept)) counterpart = kept[Number(key)];
    else if (isJsonObject(kept)) counterpart = getMember(kept, key);
    list.steps.push(key);
    if (counterpart === undefined) list.add("This setting is not known here, and was ignored.");
    else findDropped(value, counterpart, list);
    list.steps.pop();
  }
}

import type { Configuration } from "../configurations/configuration.ts";
import {
  getMember,
  isJsonObject,
  type Json,
  type JsonObject,
  jsonEqual,
  setMember,
} from "../json/value.ts";
import { hasLogic, type Logic } from "./rules/logic.ts";
import type { Place } from "./rules/places.ts";
import { unlessTooLarge } from "./runtime/budget.ts";
import type { Node } from "./runtime/nodes.ts";
import { Pass } from "./runtime/pass.ts";
import { View } from "./runtime/view.ts";

/**
 * The case with its calculated answers up to date; `data` itself if they are. Never throws, so that
 * no edit is refused for it: what cannot be worked out is unanswered, and `submitFaults` says why.
 */
export function recalculate(configuration: Configuration, data: JsonObject): JsonObject {
  if (!hasLogic(configuration)) return data;
  const pass = new Pass(configuration, data);
  return unlessTooLarge(
    () => calculateAll(new View(pass), data),
    () => rewrite(pass.logic, pass.logic.root, data, undefined),
  );
}

export function calculateAll(view: View, data: JsonObject): JsonObject {
  const { logic, root } = view.pass;
  return rewrite(logic, logic.root, data, { view, node: root });
}

/** Where results come from. Without it, calculated answers are only taken out. */
type Source = { view: View; node: Node } | undefined;

function rewrite(logic: Logic, holder: Place, answers: JsonObject, source: Source): JsonObject {
  let result = answers;
  source?.view.pass.budget.spend(holder.children.size);
  for (const [key, place] of holder.children) {
    if (!logic.calculating.has(place)) continue;
    const before = getMember(answers, key) ?? undefined;
    const after = rewriteField(logic, place, before, source);
    if (after === before) continue;
    if (result === answers) result = { ...answers };
    if (after === undefined) delete result[key];
    else setMember(result, key, after);
  }
  return result;
}

function rewriteField(
  logic: Logic,
  place: Place,
  before: Json | undefined,
  source: Source,
): Json | undefined {
  const sourceAt = (at: number): Source => {
    const node = source?.view.pass.children(source.node, place)[at];
    return source && node && { view: source.view, node };
  };
  if (place.field.type === "repeat") {
    if (!Array.isArray(before)) return before;
    const rows = before.map((row, at) =>
      isJsonObject(row) ? rewrite(logic, place, row, sourceAt(at)) : row,
    );
    return rows.every((row, at) => row === before[at]) ? before : rows;
  }
  const own = sourceAt(0);
  if (place.field.type === "group") {
    const answers = before ?? {};
    if (!isJsonObject(answers)) return before;
    const after = rewrite(logic, place, answers, own);
    if (after === answers) return before;
    return Object.keys(after).length > 0 ? after : undefined;
  }
  const after = own?.view.answerAt(own.node);
  return jsonEqual(after, before) ? before : after;
}

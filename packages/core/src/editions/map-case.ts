import type { Configuration, Field } from "../configurations/configuration.ts";
import { recalculate } from "../expressions/recalculate.ts";
import { hasLogic } from "../expressions/rules/logic.ts";
import { getMember, isJsonObject, type JsonObject, setMember } from "../json/value.ts";
import { asObject } from "../merge/shape.ts";
import { fromInline, toInline } from "./inline.ts";
import { readAt, writeAt } from "./keys.ts";
import { type Layout, layoutOf } from "./layout.ts";
import { moveBack, moveForward } from "./move-answers.ts";
import { retiredKey } from "./scope.ts";
import { siftFreeData } from "./sift-free-data.ts";

export type CaseContent = {
  edition: string;
  /** Always valid for `edition`. */
  data: JsonObject;
  /** Answers that `edition` has no field for, in their old structure. Absent when there are none. */
  retired?: JsonObject;
};

/** The case in the same or a newer edition, with nothing lost. `editions` are oldest first. */
export function contentInEdition(
  editions: Configuration[],
  content: CaseContent,
  edition: string,
): CaseContent {
  if (content.edition === edition) return content;
  const from = layoutOf(editions, content.edition);
  const to = layoutOf(editions, edition);
  if (to.rank < from.rank) {
    throw new RangeError(`Edition ${edition} is older than the case's, ${content.edition}.`);
  }
  return contentIn(to, mapInline(toInline(from, content), from, to));
}

/** The answers that any edition, older or newer, has fields for. Retired ones come back. */
export function dataForEdition(
  editions: Configuration[],
  content: CaseContent,
  edition: string,
): JsonObject {
  if (content.edition === edition) return content.data;
  const from = layoutOf(editions, content.edition);
  const to = layoutOf(editions, edition);
  return contentIn(to, mapInline(toInline(from, content), from, to)).data;
}

/** An inline case as it is stored, with its edition's calculations. */
export function contentIn(layout: Layout, inline: JsonObject): CaseContent {
  const { configuration } = layout;
  const content = { edition: configuration.edition, ...fromInline(layout, inline) };
  return { ...content, data: recalculate(configuration, content.data) };
}

/** The fields, with their labels, of the `retired` of a case in this edition. */
export function retiredFields(editions: Configuration[], edition: string): Field[] {
  return layoutOf(editions, edition).scope.shown.fields;
}

/** Takes an inline case to another edition, one edition at a time. */
export function mapInline(inline: JsonObject, from: Layout, to: Layout): JsonObject {
  if (to.rank > from.rank && to.previous) {
    return stepForward(mapInline(inline, from, to.previous), to.previous, to);
  }
  if (to.rank < from.rank && from.previous) {
    return mapInline(stepBack(inline, from, from.previous), from.previous, to);
  }
  return inline;
}

function stepForward(inline: JsonObject, from: Layout, to: Layout): JsonObject {
  if (!to.configuration.fields) return toInline(to, fromInline(from, inline));
  if (from.configuration.fields) return moveForward(to.scope, inline);
  const { data, retired } = fromInline(from, inline);
  const { fitting, rest } = siftFreeData(to.configuration, data);
  writeAt(fitting, [retiredKey], retired);
  if (rest) writeAt(fitting, [retiredKey, ...to.undeclaredAt], rest);
  return fitting;
}

function stepBack(inline: JsonObject, from: Layout, to: Layout): JsonObject {
  if (from.configuration.fields && to.configuration.fields) return moveBack(from.scope, inline);
  const { data, retired = {} } = fromInline(from, inline);
  if (to.configuration.fields) {
    return toInline(to, { data: siftFreeData(to.configuration, data).fitting, retired });
  }
  const undeclared = from.configuration.fields && readAt(retired, from.undeclaredAt);
  // Calculated answers stay behind, so that what was typed in their place comes back.
  const typed = hasLogic(from.configuration)
    ? siftFreeData(from.configuration, data).fitting
    : data;
  return toInline(to, {
    data: rejoin(from.configuration.fields, asObject(undeclared), typed),
    retired,
  });
}

/** Groups are joined key by key. Elsewhere the live answer wins. */
function rejoin(fields: Field[] | undefined, retired: JsonObject, live: JsonObject): JsonObject {
  const joined = { ...retired, ...live };
  for (const field of fields ?? []) {
    const [was, is] = [getMember(retired, field.key), getMember(live, field.key)];
    if (field.type === "group" && isJsonObject(was) && isJsonObject(is)) {
      setMember(joined, field.key, rejoin(field.fields, was, is));
    }
  }
  return joined;
}

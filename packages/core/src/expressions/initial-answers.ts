import type { Configuration, Field } from "../configurations/configuration.ts";
import type { Pointer } from "../json/pointer.ts";
import { getMember, isJsonObject, type Json, type JsonObject, setMember } from "../json/value.ts";
import { hasLogic } from "./rules/logic.ts";
import type { Place } from "./rules/places.ts";
import { Budget, unlessTooLarge } from "./runtime/budget.ts";
import { locate } from "./runtime/locate.ts";
import { dateText, dateTimeText, localMoment } from "./runtime/moments.ts";
import type { Node } from "./runtime/nodes.ts";
import { Pass } from "./runtime/pass.ts";
import { View } from "./runtime/view.ts";

/**
 * The defaults and start stamps of a new case (`path` is "") or of a new row (`/visits/2`, or
 * `/visits` for one at the end): those answers alone. A default sees the ones before it.
 */
export function initialAnswers(
  configuration: Configuration,
  data: JsonObject,
  path: Pointer,
  now: Date,
): JsonObject {
  const answers: JsonObject = {};
  if (!hasLogic(configuration)) return answers;
  const budget = new Budget();

  /** A view remembers what it has read, so each default gets a new one. */
  function look(): { view: View; start: Node } {
    const pass = new Pass(configuration, path === "" ? answers : data, budget);
    const { node } = locate(pass, path);
    const start = path === "" ? node : { ...node, data: answers, children: undefined };
    return { view: new View(pass, localMoment(now)), start };
  }

  function defaultOf({ field, rules }: Place, trail: Place[]): Json | undefined {
    if (rules.calculation) return undefined;
    if ("stamp" in field && field.stamp === "start") return stampFor(field, now);
    if (!rules.defaultExpression) return copyOf(field.default);
    const { view, start } = look();
    const node = trail.reduce((parent, place) => view.pass.fieldNode(parent, place), start);
    return view.answerBy(rules.defaultExpression, node) ?? copyOf(field.default);
  }

  function fill(holder: Place, above: Place[]): void {
    for (const place of holder.children.values()) {
      const answer = defaultOf(place, [...above, place]);
      if (answer !== undefined) setMember(above.reduce(groupIn, answers), place.field.key, answer);
      if (place.field.type === "group") fill(place, [...above, place]);
    }
  }
  unlessTooLarge(
    () => fill(look().start.place, []),
    () => undefined,
  );
  return answers;
}

/** `now` as an answer to a `date` or a `datetime`, in this machine's time zone. */
export function stampFor({ type }: Field, now: Date): string {
  return (type === "date" ? dateText : dateTimeText)(localMoment(now));
}

function copyOf(value: Json | undefined): Json | undefined {
  return value === undefined || value === null ? undefined : JSON.parse(JSON.stringify(value));
}

function groupIn(answers: JsonObject, { field }: Place): JsonObject {
  const known = getMember(answers, field.key);
  if (isJsonObject(known)) return known;
  const group: JsonObject = {};
  setMember(answers, field.key, group);
  return group;
}

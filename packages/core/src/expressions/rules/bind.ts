import type { Configuration, ExpressionMember } from "../../configurations/configuration.ts";
import { listSome } from "../../configurations/fault-list.ts";
import { ExpressionFault } from "../expression-fault.ts";
import { parseExpression } from "../syntax/parse.ts";
import type { Path, Step, Syntax } from "../syntax/syntax.ts";
import { bindCall } from "./bind-call.ts";
import { columnOf, type List, listOf } from "./lists.ts";
import { type Layout, nearestPlace, type Place } from "./places.ts";

/** An expression of one field, with every name in it resolved. */
export type Rule = {
  place: Place;
  member: ExpressionMember;
  syntax: Syntax;
  /** Where each reference, step and lookup leads. */
  targets: Map<Syntax | Step, Place>;
  /** The list that each call names. */
  lists: Map<Syntax, List>;
  /** The fields whose answer or relevance it may ask for. */
  reads: Set<Place>;
  readsClock: boolean;
};

/** How much has been compiled for a form so far. */
export type Tally = { size: number };

export type Binding = { configuration: Configuration; layout: Layout; rule: Rule; tally: Tally };

export function bindRule(
  configuration: Configuration,
  layout: Layout,
  { place, member, text }: { place: Place; member: ExpressionMember; text: string },
  tally: Tally = { size: 0 },
): Rule | ExpressionFault {
  const { field } = place;
  tally.size += text.length;
  try {
    if (member === "calculation" || member === "defaultExpression") {
      if (field.type === "note" || "fields" in field) {
        throw new ExpressionFault(`A ${field.type} has no answer of its own to work out.`);
      }
    }
    const syntax = parseExpression(text);
    const found = { targets: new Map(), lists: new Map(), reads: new Set<Place>() };
    const rule: Rule = { place, member, syntax, ...found, readsClock: false };
    const filters = member === "choiceFilter" && "options" in field;
    const context = filters ? listOf(field.options, configuration).item : place;
    bindValue({ configuration, layout, rule, tally }, syntax, context);
    return rule;
  } catch (error) {
    if (error instanceof ExpressionFault) return error;
    throw error;
  }
}

/** Binds a part whose value is used. */
export function bindValue(binding: Binding, syntax: Syntax, context: Place): Place | undefined {
  const place = bind(binding, syntax, context);
  if (place) binding.rule.reads.add(place);
  return place;
}

/** Binds a part, and tells which place its nodes have, if it gives nodes. */
export function bind(binding: Binding, syntax: Syntax, context: Place): Place | undefined {
  switch (syntax.kind) {
    case "literal":
      return undefined;
    case "negation":
      bindValue(binding, syntax.operand, context);
      return undefined;
    case "chain":
      bindValue(binding, syntax.first, context);
      for (const { operand } of syntax.rest) bindValue(binding, operand, context);
      return undefined;
    case "call":
      return bindCall(binding, syntax, context);
    case "reference": {
      const place = nearestPlace(binding.layout, binding.rule.place, syntax.key);
      if (place instanceof ExpressionFault) throw place;
      for (const above of place.trail) enter(binding, above);
      binding.rule.targets.set(syntax, place);
      for (const predicate of syntax.predicates) bindValue(binding, predicate, place);
      return place;
    }
    case "path":
      return bindPath(binding, syntax, context);
  }
}

/** Stepping into a repeat asks which of its rows are relevant. */
function enter({ rule }: Binding, place: Place): void {
  if (place.field.type === "repeat") rule.reads.add(place);
}

function bindPath(binding: Binding, { from, steps }: Path, context: Place): Place {
  const { root } = binding.layout;
  let place = from === "root" ? root : from === "context" ? context : bind(binding, from, context);
  if (!place) throw new ExpressionFault("Only a question or a list can stand before a /.");
  for (const [at, step] of steps.entries()) {
    // The root's name differs from form to form, so any will do.
    if (from !== "root" || at > 0) place = follow(binding, place, step.name);
    else if (steps.length === 1 && step.name !== "data") {
      throw new ExpressionFault("A path from the top starts with /data/.");
    }
    binding.rule.targets.set(step, place);
    for (const predicate of step.predicates) bindValue(binding, predicate, place);
  }
  return place;
}

function follow(binding: Binding, place: Place, name: string): Place {
  if (name === ".") return place;
  if (name === "..") {
    if (place.parent) return place.parent;
    throw new ExpressionFault("A .. leads out of the form.");
  }
  const child = place.isListed ? columnOf(place, name) : place.children.get(name);
  if (!child) throw new ExpressionFault(noSuchChild(place, name));
  enter(binding, child);
  return child;
}

export function noSuchChild({ field, isListed, children }: Place, name: string): string {
  const quoted = listSome([name]);
  if (isListed && field.type === "repeat") {
    const columns = listSome([...children.keys()]);
    return `The options have no column ${quoted}, only ${columns}. Text needs quotes.`;
  }
  if (isListed) return "A list is read as instance('name')/root/item[…]/column.";
  if ("fields" in field) return `There is no ${quoted} in ${listSome([field.key])}.`;
  return `${quoted} means nothing here. Write a question as \${key}, and text in quotes.`;
}

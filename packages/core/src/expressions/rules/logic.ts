import {
  type Configuration,
  type Expression,
  type ExpressionMember,
  expressionMembers,
  type Field,
  type Label,
} from "../../configurations/configuration.ts";
import { ExpressionFault, expressionLimits } from "../expression-fault.ts";
import { bindRule, type Rule } from "./bind.ts";
import { type Layout, layOut, type Place } from "./places.ts";

export type RuleFault = { place: Place; member: ExpressionMember; message: string };

/** All of a configuration's expressions, parsed. One with a fault counts as absent. */
export type Logic = Layout & {
  configuration: Configuration;
  rules: Rule[];
  faults: RuleFault[];
  /** The calculated fields, and the groups and repeats around them. */
  calculating: Set<Place>;
  /** The form's expressions are over their limit, and the rest were not compiled. */
  isTooLarge?: true;
};

// Editions never change, so each is compiled once for as long as the caller holds on to it.
const compiled = new WeakMap<Configuration, Logic>();
const verdicts = new WeakMap<Configuration, boolean>();

export function logicOf(configuration: Configuration): Logic {
  let logic = compiled.get(configuration);
  if (!logic) {
    logic = compile(configuration);
    compiled.set(configuration, logic);
  }
  return logic;
}

function compile(configuration: Configuration): Logic {
  const layout = layOut(configuration.fields ?? []);
  const logic: Logic = { ...layout, configuration, rules: [], faults: [], calculating: new Set() };
  const tally = { size: 0 };
  for (const place of layout.places) {
    for (const member of expressionMembers) {
      const text = expressionOf(place.field, member);
      if (text === undefined) continue;
      const rule = bindRule(configuration, layout, { place, member, text }, tally);
      if (tally.size > expressionLimits.sizePerForm) return { ...logic, isTooLarge: true };
      if (rule instanceof ExpressionFault) {
        logic.faults.push({ place, member, message: rule.message });
      } else {
        place.rules[member] = rule;
        logic.rules.push(rule);
      }
    }
    if (place.rules.calculation) for (const above of place.trail) logic.calculating.add(above);
  }
  return logic;
}

export function expressionOf(
  field: { [Member in ExpressionMember]?: Expression },
  member: ExpressionMember,
): Expression | undefined {
  return field[member];
}

/** Whether a form has any expression, default, stamp or label that shows an answer. */
export function hasLogic(configuration: Configuration): boolean {
  let verdict = verdicts.get(configuration);
  if (verdict === undefined) {
    verdict = configuration.fields?.some(fieldHasLogic) ?? false;
    verdicts.set(configuration, verdict);
  }
  return verdict;
}

function fieldHasLogic(field: Field): boolean {
  return (
    expressionMembers.some((member) => expressionOf(field, member) !== undefined) ||
    field.default !== undefined ||
    field.requiredMessage !== undefined ||
    ("stamp" in field && field.stamp !== undefined) ||
    [field.label, field.hint].some(showsAnswer) ||
    ("options" in field && field.options.some(({ label }) => showsAnswer(label))) ||
    ("fields" in field && field.fields.some(fieldHasLogic))
  );
}

function showsAnswer(label: Label = ""): boolean {
  const texts = typeof label === "string" ? [label] : Object.values(label);
  return texts.some((text) => text.includes("${"));
}

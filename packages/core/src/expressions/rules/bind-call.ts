import { listSome } from "../../configurations/fault-list.ts";
import { ExpressionFault } from "../expression-fault.ts";
import { functions } from "../functions/catalogue.ts";
import type { Definition } from "../functions/definition.ts";
import { compilePattern } from "../functions/patterns.ts";
import { parseExpression } from "../syntax/parse.ts";
import type { Call, Syntax } from "../syntax/syntax.ts";
import { type Binding, bind, bindValue, noSuchChild } from "./bind.ts";
import { columnOf, type List, listOf } from "./lists.ts";
import type { Place } from "./places.ts";

export function bindCall(binding: Binding, call: Call, context: Place): Place | undefined {
  const definition = functions.get(call.name);
  if (!definition) throw new ExpressionFault(`The function ${call.name}() is not supported.`);
  checkUse(binding, call, definition);
  const special = specialCalls.get(call.name);
  if (special) return special(binding, call, context);
  if (call.operands.length === 0 && definition.readsContext) binding.rule.reads.add(context);
  for (const operand of call.operands) bindValue(binding, operand, context);
  return undefined;
}

function checkUse({ rule }: Binding, { name, operands }: Call, definition: Definition): void {
  const [least, most = least] = definition.takes;
  if (operands.length < least || operands.length > most) {
    const range = most === Infinity ? `${least} or more` : `${least} to ${most}`;
    const wanted = `${least === most ? least : range} argument${most === 1 ? "" : "s"}`;
    throw new ExpressionFault(`${name}() takes ${wanted}, not ${operands.length}.`);
  }
  const { varies } = definition;
  if (varies === "clock") rule.readsClock = true;
  if (varies && rule.member === "calculation") {
    throw new ExpressionFault(
      `A calculation is worked out again after every edit, so it cannot use ${name}(). ` +
        "A default can.",
    );
  }
  if (varies === "chance" && rule.member !== "defaultExpression") {
    throw new ExpressionFault(`Only a default can use ${name}().`);
  }
}

type SpecialCall = (binding: Binding, call: Call, context: Place) => Place | undefined;

/** The functions whose arguments name a part of the form, or can be checked before they run. */
const specialCalls = new Map<string, SpecialCall>(
  Object.entries({
    current: ({ rule }) => rule.place,

    instance: (binding, call) => bindList(binding, call).top.place,

    pulldata(binding, call, context) {
      const { item } = bindList(binding, call);
      for (const operand of call.operands.slice(1, 3)) {
        const name = quotedText(call, operand);
        const column = columnOf(item, name);
        if (!column) throw new ExpressionFault(noSuchChild(item, name));
        binding.rule.targets.set(operand, column);
      }
      for (const operand of call.operands.slice(3)) bindValue(binding, operand, context);
      return undefined;
    },

    position(binding, { operands: [operand] }, context) {
      if (operand && !bind(binding, operand, context)) {
        throw new ExpressionFault("position() needs a row, as in position(..).");
      }
      return undefined;
    },

    count(binding, { operands: [operand] }, context) {
      if (operand && bindValue(binding, operand, context)) return undefined;
      throw new ExpressionFault("count() needs a question or a repeat.");
    },

    regex(binding, { operands }, context) {
      for (const operand of operands) bindValue(binding, operand, context);
      if (operands[1]?.kind === "literal") {
        binding.tally.size += compilePattern(String(operands[1].value)).programSize();
      }
      return undefined;
    },

    "jr:choice-name"(binding, call, context) {
      const [value, named] = call.operands;
      if (value) bindValue(binding, value, context);
      // XLSForm has the question in quotes: '${key}'.
      const question = named?.kind === "literal" ? parseExpression(String(named.value)) : named;
      const place = question && bind(binding, question, context);
      if (!place || !("options" in place.field)) {
        throw new ExpressionFault("jr:choice-name() needs a question with options, second.");
      }
      binding.rule.targets.set(call, place);
      return undefined;
    },

    "indexed-repeat"(binding, { operands }, context) {
      const [target, ...pairs] = operands.map((operand) => bindValue(binding, operand, context));
      const holds = (place: Place | undefined): boolean =>
        place?.field.type === "repeat" && !place.isListed && !!target?.trail.includes(place);
      if (pairs.length % 2 === 1 || pairs.some((place, at) => at % 2 === 0 && !holds(place))) {
        throw new ExpressionFault(
          "indexed-repeat() needs a question, then each repeat around it with a row number.",
        );
      }
      for (const [at, place] of [target, ...pairs].entries()) {
        const operand = operands[at];
        if (place && operand) binding.rule.targets.set(operand, place);
      }
      return target;
    },
  } satisfies Record<string, SpecialCall>),
);

function bindList({ configuration, rule }: Binding, call: Call): List {
  const name = quotedText(call, call.operands[0]);
  const { lists = {} } = configuration;
  const options = Object.hasOwn(lists, name) ? lists[name] : undefined;
  if (!options) throw new ExpressionFault(`The form has no list ${listSome([name])}.`);
  const list = listOf(options, configuration);
  rule.lists.set(call, list);
  return list;
}

function quotedText({ name }: Call, operand: Syntax | undefined): string {
  if (operand?.kind === "literal") return String(operand.value);
  throw new ExpressionFault(`${name}() needs the names of lists and columns in quotes.`);
}

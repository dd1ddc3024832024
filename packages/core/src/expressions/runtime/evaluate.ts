import { functions } from "../functions/catalogue.ts";
import { Operands } from "../functions/definition.ts";
import type { Chain, Syntax } from "../syntax/syntax.ts";
import { compare } from "./compare.ts";
import { followPath, followReference } from "./paths.ts";
import { type Scope, single, spend, spendOnText, truth } from "./scope.ts";
import { toNumber, type Value } from "./values.ts";

/** In steps: most functions read or write a number or a date as text. */
const costOfCall = 8;

export function evaluate(scope: Scope, syntax: Syntax): Value {
  spend(scope, syntax.kind === "call" ? costOfCall : 1);
  const { pass } = scope.view;
  pass.depth++;
  const value = evaluatePart(scope, syntax);
  pass.depth--;
  if (typeof value === "string") spendOnText(scope, value.length);
  return value;
}

function evaluatePart(scope: Scope, syntax: Syntax): Value {
  switch (syntax.kind) {
    case "literal":
      return syntax.value;
    case "negation":
      return -toNumber(single(scope, evaluate(scope, syntax.operand)));
    case "chain":
      return evaluateChain(scope, syntax);
    case "reference":
      return followReference(scope, syntax);
    case "path":
      return followPath(scope, syntax);
    case "call":
      return functions.get(syntax.name)?.run(new Operands(scope, syntax)) ?? "";
  }
}

const arithmetic = {
  "+": (a: number, b: number): number => a + b,
  "-": (a: number, b: number): number => a - b,
  "*": (a: number, b: number): number => a * b,
  div: (a: number, b: number): number => a / b,
  mod: (a: number, b: number): number => a % b,
};

function evaluateChain(scope: Scope, { first, rest }: Chain): Value {
  let value = evaluate(scope, first);
  for (const { operator, operand } of rest) {
    switch (operator) {
      case "or":
        if (truth(scope, value)) return true;
        value = truth(scope, evaluate(scope, operand));
        break;
      case "and":
        if (!truth(scope, value)) return false;
        value = truth(scope, evaluate(scope, operand));
        break;
      case "+":
      case "-":
      case "*":
      case "div":
      case "mod":
        value = arithmetic[operator](
          toNumber(single(scope, value)),
          toNumber(single(scope, evaluate(scope, operand))),
        );
        break;
      default:
        value = compare(scope, operator, value, evaluate(scope, operand));
    }
  }
  return value;
}

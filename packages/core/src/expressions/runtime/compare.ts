import { read, type Scope, spend, spendOnText, truth } from "./scope.ts";
import { type Atom, toNumber, toText, type Value } from "./values.ts";

export const comparisons = {
  "=": (a: Atom, b: Atom): boolean => a === b,
  "!=": (a: Atom, b: Atom): boolean => a !== b,
  "<": (a: Atom, b: Atom): boolean => a < b,
  "<=": (a: Atom, b: Atom): boolean => a <= b,
  ">": (a: Atom, b: Atom): boolean => a > b,
  ">=": (a: Atom, b: Atom): boolean => a >= b,
};

/** XPath 1.0, section 3.4: a comparison with nodes holds if it holds for any of them. */
export function compare(
  scope: Scope,
  operator: keyof typeof comparisons,
  left: Value,
  right: Value,
): boolean {
  const holds = comparisons[operator];
  const isEquality = operator === "=" || operator === "!=";
  if (typeof left === "boolean" || typeof right === "boolean") {
    if (isEquality || Array.isArray(left) || Array.isArray(right)) {
      return holds(truth(scope, left), truth(scope, right));
    }
  }
  const asText = isEquality && typeof left !== "number" && typeof right !== "number";
  const convert: (atom: Atom) => Atom = asText ? toText : toNumber;
  const atomsOf = (value: Value): Atom[] =>
    Array.isArray(value) ? value.map((node) => convert(read(scope, node))) : [convert(value)];
  const others = atomsOf(right);
  return atomsOf(left).some((atom) => {
    spend(scope, others.length);
    if (typeof atom === "string") spendOnText(scope, atom.length * others.length);
    return others.some((other) => holds(atom, other));
  });
}

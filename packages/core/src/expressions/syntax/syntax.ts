/** From the loosest binding to the tightest (XPath 1.0, sections 3.4 and 3.5). */
export const precedence = [
  ["or"],
  ["and"],
  ["=", "!="],
  ["<", "<=", ">", ">="],
  ["+", "-"],
  ["*", "div", "mod"],
] as const;

type Operator = (typeof precedence)[number][number];

/** `name` is a key, a column, `.` or `..`. */
export type Step = { name: string; predicates: Syntax[] };

export type Call = { kind: "call"; name: string; operands: Syntax[] };
/** `${key}`, with the predicates that follow it. */
export type Reference = { kind: "reference"; key: string; predicates: Syntax[] };
export type Path = { kind: "path"; from: "root" | "context" | Syntax; steps: Step[] };
/** Operators of one precedence as a list, so that a long sum does not make a deep tree. */
export type Chain = {
  kind: "chain";
  first: Syntax;
  rest: { operator: Operator; operand: Syntax }[];
};

export type Syntax =
  | { kind: "literal"; value: string | number }
  | { kind: "negation"; operand: Syntax }
  | Chain
  | Call
  | Reference
  | Path;

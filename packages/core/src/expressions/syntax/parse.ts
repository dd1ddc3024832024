import { ExpressionFault, expressionLimits } from "../expression-fault.ts";
import { type Chain, precedence, type Step, type Syntax } from "./syntax.ts";
import { type Token, tokenize } from "./tokens.ts";

/** Throws an `ExpressionFault`, and nothing else, for text that is no expression. */
export function parseExpression(source: string): Syntax {
  const { characters } = expressionLimits;
  if (source.length > characters) {
    throw new ExpressionFault(`An expression can be at most ${characters} characters long.`);
  }
  if (source.trim() === "") throw new ExpressionFault("The expression is empty.");
  return new Parser(tokenize(source)).whole();
}

const end: Token = { kind: "end", text: "", at: 0 };

class Parser {
  readonly #tokens: Token[];
  #at = 0;
  #depth = 0;

  constructor(tokens: Token[]) {
    this.#tokens = tokens;
  }

  whole(): Syntax {
    const syntax = this.#chain(0);
    if (this.#peek() !== end) this.#fail("an operator");
    return syntax;
  }

  #chain(level: number): Syntax {
    const operators = precedence[level];
    if (!operators) return this.#signed();
    const chain: Chain = { kind: "chain", first: this.#chain(level + 1), rest: [] };
    for (;;) {
      const operator = operators.find((candidate) => this.#take(candidate));
      if (!operator) return chain.rest.length > 0 ? chain : chain.first;
      chain.rest.push({ operator, operand: this.#chain(level + 1) });
    }
  }

  #signed(): Syntax {
    if (!this.#take("-")) return this.#path();
    return { kind: "negation", operand: this.#nested(() => this.#signed()) };
  }

  #path(): Syntax {
    if (this.#take("/")) return { kind: "path", from: "root", steps: this.#steps() };
    if (this.#atStep()) return { kind: "path", from: "context", steps: this.#steps() };
    const from = this.#primary();
    return this.#take("/") ? { kind: "path", from, steps: this.#steps() } : from;
  }

  #atStep(): boolean {
    const { kind, text } = this.#peek();
    return kind === "name" ? this.#peek(1).text !== "(" : text === "." || text === "..";
  }

  #steps(): Step[] {
    const steps: Step[] = [];
    do {
      if (!this.#atStep()) this.#fail("the name of a question or a column");
      steps.push({ name: this.#next().text, predicates: this.#predicates() });
    } while (this.#take("/"));
    return steps;
  }

  #predicates(): Syntax[] {
    const predicates: Syntax[] = [];
    while (this.#take("[")) predicates.push(this.#enclosed("]"));
    return predicates;
  }

  #primary(): Syntax {
    if (this.#take("(")) return this.#enclosed(")");
    if (["symbol", "end"].includes(this.#peek().kind)) this.#fail("a value");
    const { kind, text } = this.#next();
    if (kind === "number") return { kind: "literal", value: Number(text) };
    if (kind === "text") return { kind: "literal", value: text.slice(1, -1) };
    if (kind === "reference") {
      return { kind, key: text.slice(2, -1).trim(), predicates: this.#predicates() };
    }
    this.#expect("(");
    const operands: Syntax[] = [];
    if (!this.#take(")")) {
      do operands.push(this.#nested(() => this.#chain(0)));
      while (this.#take(","));
      this.#expect(")");
    }
    return { kind: "call", name: text, operands };
  }

  #enclosed(closer: string): Syntax {
    const syntax = this.#nested(() => this.#chain(0));
    this.#expect(closer);
    return syntax;
  }

  #nested(read: () => Syntax): Syntax {
    const { depth } = expressionLimits;
    if (++this.#depth > depth) {
      throw new ExpressionFault(`An expression can be nested at most ${depth} levels deep.`);
    }
    const syntax = read();
    this.#depth--;
    return syntax;
  }

  #peek(ahead = 0): Token {
    return this.#tokens[this.#at + ahead] ?? end;
  }

  #next(): Token {
    return this.#tokens[this.#at++] ?? end;
  }

  #take(text: string): boolean {
    const found = this.#peek().text === text;
    if (found) this.#at++;
    return found;
  }

  #expect(text: string): void {
    if (!this.#take(text)) this.#fail(`"${text}"`);
  }

  #fail(expected: string): never {
    const token = this.#peek();
    if (token === end) throw new ExpressionFault(`Expected ${expected} at the end.`);
    const found = JSON.stringify(token.text.slice(0, 40));
    throw new ExpressionFault(`Expected ${expected} at character ${token.at + 1}, not ${found}.`);
  }
}

import { evaluate } from "../runtime/evaluate.ts";
import { read, type Scope, single, spend, truth } from "../runtime/scope.ts";
import { type Atom, toNumber, toText, type Value } from "../runtime/values.ts";
import type { Call } from "../syntax/syntax.ts";

export type Definition = {
  /** The least and the most arguments. */
  takes: [least: number, most?: number];
  /** What, besides the answers, its result depends on. */
  varies?: "clock" | "chance";
  /** Without an argument it takes `.`. */
  readsContext?: boolean;
  run(operands: Operands): Value;
};

export type Definitions = Record<string, Definition>;

/** A call's arguments. Each is evaluated only when asked for, as `if()` needs. */
export class Operands {
  readonly scope: Scope;
  readonly call: Call;

  constructor(scope: Scope, call: Call) {
    this.scope = scope;
    this.call = call;
  }

  get length(): number {
    return this.call.operands.length;
  }

  value(at: number): Value {
    const operand = this.call.operands[at];
    return operand ? evaluate(this.scope, operand) : [this.scope.node];
  }

  atom(at: number): Atom {
    return single(this.scope, this.value(at));
  }

  text(at: number): string {
    return toText(this.atom(at));
  }

  number(at: number): number {
    return toNumber(this.atom(at));
  }

  boolean(at: number): boolean {
    return truth(this.scope, this.value(at));
  }

  /** All values of the arguments from `start` on. As in ODK, irrelevant answers are left out. */
  atoms(start = 0): Atom[] {
    const { scope } = this;
    const atoms: Atom[] = [];
    for (let at = start; at < this.length; at++) {
      const value = this.value(at);
      if (!Array.isArray(value)) atoms.push(value);
      else {
        spend(scope, value.length);
        for (const node of value) if (scope.view.isRelevant(node)) atoms.push(read(scope, node));
      }
    }
    return atoms;
  }
}

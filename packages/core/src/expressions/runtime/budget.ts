import { ExpressionFault, expressionLimits } from "../expression-fault.ts";
import type { Rule } from "../rules/bind.ts";

/** Ends a whole pass over a case, where an `ExpressionFault` ends one expression. */
export class CaseTooLarge extends Error {
  constructor() {
    super(
      "The form's rules take too much work on this case. It has too many rows or too much text.",
    );
  }
}

export type Account = { steps: number; fault?: ExpressionFault };

const charactersPerStep = 8;

/** Counts work in steps, never in time, so that every machine stops at the same point. */
export class Budget {
  readonly #accounts = new Map<Rule, Account>();
  #steps = 0;
  #nodes = 0;
  #characters = 0;
  /** Those that this pass has paid to compile. */
  readonly patterns = new Set<string>();

  accountOf(rule: Rule): Account {
    let account = this.#accounts.get(rule);
    if (!account) {
      account = { steps: 0 };
      this.#accounts.set(rule, account);
    }
    return account;
  }

  spend(steps: number, account?: Account): void {
    if (account) {
      account.steps += steps;
      if (account.steps > expressionLimits.stepsPerRule) {
        account.fault ??= new ExpressionFault(
          "This question's rule takes too much work on this case. " +
            "It needs fewer rows, less text or a simpler expression.",
        );
        throw account.fault;
      }
    }
    this.#steps += steps;
    if (this.#steps > expressionLimits.stepsPerCase) throw new CaseTooLarge();
  }

  spendOnText(characters: number, account?: Account): void {
    this.spend(characters / charactersPerStep, account);
  }

  addNodes(count: number): void {
    this.#nodes += count;
    if (this.#nodes > expressionLimits.nodesPerCase) throw new CaseTooLarge();
  }

  /** Text that a calculation adds to the case. */
  addCharacters(count: number): void {
    this.#characters += count;
    if (this.#characters > expressionLimits.calculatedCharacters) throw new CaseTooLarge();
  }
}

export function unlessTooLarge<Result>(
  work: () => Result,
  fallback: (error: CaseTooLarge) => Result,
): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof CaseTooLarge) return fallback(error);
    throw error;
  }
}

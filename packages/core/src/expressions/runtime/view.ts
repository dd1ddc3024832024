import type { Json } from "../../json/value.ts";
import { ExpressionFault } from "../expression-fault.ts";
import type { Rule } from "../rules/bind.ts";
import type { Place } from "../rules/places.ts";
import { answerOf, atomOf } from "./answers.ts";
import { evaluate } from "./evaluate.ts";
import type { Moment } from "./moments.ts";
import type { Node } from "./nodes.ts";
import type { Pass } from "./pass.ts";
import { type Scope, single, truth } from "./scope.ts";
import type { Atom } from "./values.ts";

/** In steps: throwing is slow. */
const costOfFailure = 200;

/**
 * A case as expressions see it at one moment. Each result is worked out when first asked for,
 * which is what runs calculations in the order of their dependencies.
 */
export class View {
  readonly pass: Pass;
  /** Absent in the view that calculations have. */
  readonly now: Moment | undefined;
  /** The case as calculations see it: there, a `relevant` that reads the clock holds. */
  readonly timeless: View;
  readonly #relevance = new Map<Node, boolean>();
  readonly #calculated = new Map<Node, Json | undefined>();
  readonly #relevantRows = new Map<Node[], Node[]>();

  constructor(pass: Pass, now?: Moment) {
    this.pass = pass;
    this.now = now;
    this.timeless = now ? new View(pass) : this;
  }

  isRelevant(node: Node): boolean {
    if (node.parent && !this.isRelevant(node.parent)) return false;
    const rule = node.place.rules.relevant;
    if (!rule || (rule.readsClock && !this.now)) return true;
    if (!this.#relevance.has(node)) {
      // A rule that fails hides nothing.
      this.pass.settle(() => this.#relevance.set(node, this.holds(rule, node) ?? true));
    }
    return this.#relevance.get(node) === true;
  }

  /** A repeat as a whole is relevant if a row of it is, or a new one would be. */
  isFieldRelevant(parent: Node, place: Place): boolean {
    if (place.field.type === "repeat" && this.isRelevant(parent)) {
      if (this.nodesAt(parent, place).length > 0) return true;
    }
    return this.isRelevant(this.pass.fieldNode(parent, place));
  }

  /** The nodes that a path finds: irrelevant rows are left out, irrelevant answers are empty. */
  nodesAt(parent: Node, place: Place): Node[] {
    const nodes = this.pass.children(parent, place);
    if (place.field.type !== "repeat" || place.isListed) return nodes;
    let rows = this.#relevantRows.get(nodes);
    if (!rows) {
      rows = nodes.filter((row) => this.isRelevant(row));
      this.#relevantRows.set(nodes, rows);
    }
    return rows;
  }

  answerAt(node: Node): Json | undefined {
    if (!this.isRelevant(node)) return undefined;
    const rule = node.place.rules.calculation;
    if (!rule) return node.data;
    if (this.now) return this.timeless.answerAt(node);
    if (!this.#calculated.has(node)) {
      this.pass.settle(() => this.#calculated.set(node, this.answerBy(rule, node)));
    }
    return this.#calculated.get(node);
  }

  atomAt(node: Node): Atom {
    return atomOf(node.place.field, this.answerAt(node), this.pass.language);
  }

  holds(rule: Rule, node: Node): boolean | undefined {
    return this.run(rule, node, (scope) => truth(scope, evaluate(scope, rule.syntax)));
  }

  resultOf(rule: Rule, node: Node): Atom | undefined {
    return this.run(rule, node, (scope) => single(scope, evaluate(scope, rule.syntax)));
  }

  /** The result of a rule, as an answer to its field. */
  answerBy(rule: Rule, node: Node): Json | undefined {
    return this.run(rule, node, (scope) => {
      const result = single(scope, evaluate(scope, rule.syntax));
      if (typeof result === "string") this.pass.budget.addCharacters(result.length);
      return answerOf(node.place.field, result, this.pass.language);
    });
  }

  /** Gives `undefined`, and notes the failure, if the rule cannot be worked out. */
  run<Result>(rule: Rule, node: Node, work: (scope: Scope) => Result): Result | undefined {
    const { pass } = this;
    const account = pass.budget.accountOf(rule);
    if (account.fault) return undefined;
    const { position } = node;
    const scope: Scope = { view: this, rule, account, current: node, node, position, size: 1 };
    const { depth } = pass;
    try {
      pass.depth++;
      return work(scope);
    } catch (error) {
      if (!(error instanceof ExpressionFault)) throw error;
      pass.budget.spend(costOfFailure);
      if (!pass.failures.has(error)) pass.failures.set(error, node);
      return undefined;
    } finally {
      pass.depth = depth;
    }
  }
}

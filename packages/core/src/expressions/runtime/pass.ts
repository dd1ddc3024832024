import type { Configuration } from "../../configurations/configuration.ts";
import type { Json } from "../../json/value.ts";
import type { ExpressionFault } from "../expression-fault.ts";
import { type Logic, logicOf } from "../rules/logic.ts";
import type { Place } from "../rules/places.ts";
import { Budget } from "./budget.ts";
import { childNode, childrenOf, dataAt, type Node, rootNode } from "./nodes.ts";

/** How deep evaluation may be before the next rule waits for a fresh stack. */
const deepest = 150;

/** Thrown to unwind the stack. It collects the work that was under way, innermost first. */
class Postponed {
  readonly works: (() => unknown)[] = [];
}

/** One look at one state of a case: its nodes, the work spent on it and what went wrong. */
export class Pass {
  readonly logic: Logic;
  readonly root: Node;
  readonly budget: Budget;
  readonly language: string | undefined;
  /** The first node at which each fault arose. */
  readonly failures = new Map<ExpressionFault, Node>();
  depth = 0;
  #isRunning = false;

  constructor(configuration: Configuration, data: Json, budget = new Budget()) {
    this.logic = logicOf(configuration);
    this.root = rootNode(this.logic.root, data);
    this.budget = budget;
    this.language = configuration.languages?.[0];
  }

  /** All nodes of a field, relevant or not. */
  children(parent: Node, place: Place): Node[] {
    if (!place.isListed && !parent.children?.has(place)) {
      const rows = place.field.type === "repeat" && dataAt(parent, place);
      this.budget.addNodes(Array.isArray(rows) ? rows.length + 1 : 1);
    }
    return childrenOf(parent, place);
  }

  /** The node at which a field's own rules run. For a repeat, the row that would be added next. */
  fieldNode(parent: Node, place: Place): Node {
    const nodes = this.children(parent, place);
    const node = place.field.type === "repeat" ? undefined : nodes[0];
    return node ?? childNode(parent, place, nodes.length + 1);
  }

  /**
   * Runs `work`, which must remember its result. Rules call for each other's results, and a long
   * chain of them would overflow the stack: so a deep one is done first, and its callers again.
   */
  settle(work: () => unknown): void {
    if (this.#isRunning) {
      this.#nest(work);
      return;
    }
    this.#isRunning = true;
    try {
      const waiting = [work];
      for (let next = waiting.at(-1); next; next = waiting.at(-1)) {
        this.depth = 0;
        try {
          next();
          waiting.pop();
        } catch (error) {
          if (!(error instanceof Postponed)) throw error;
          waiting.push(...error.works.reverse());
        }
      }
    } finally {
      this.#isRunning = false;
    }
  }

  #nest(work: () => unknown): void {
    try {
      if (this.depth > deepest) throw new Postponed();
      work();
    } catch (error) {
      if (error instanceof Postponed) error.works.push(work);
      throw error;
    }
  }
}

import type { Rule } from "./bind.ts";
import type { RuleFault } from "./logic.ts";

/** To read an answer is to run its calculation, and the `relevant` of all that is around it. */
function needsOf(rule: Rule): Rule[] {
  const needs = [...rule.reads].flatMap(({ rules, trail }) => [
    rules.calculation,
    ...trail.map((above) => above.rules.relevant),
  ]);
  return [...new Set(needs)].filter((need) => need !== undefined);
}

/** One rule of each cycle: without them there is none. Keeps its own stack, as chains can be long. */
export function findCycles(rules: Rule[]): RuleFault[] {
  const faults: RuleFault[] = [];
  const seen = new Set<Rule>();
  const open = new Map<Rule, number>();
  const stack: { rule: Rule; needs: Rule[] }[] = [];
  const visit = (rule: Rule): void => {
    if (seen.has(rule)) return;
    seen.add(rule);
    open.set(rule, stack.length);
    stack.push({ rule, needs: needsOf(rule) });
  };

  for (const start of rules) {
    visit(start);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const need = top.needs.pop();
      const since = need && open.get(need);
      if (since !== undefined) {
        const { place, member } = top.rule;
        const others = stack.slice(since, Math.min(since + 5, stack.length - 1));
        faults.push({ place, member, message: describe(others.map(({ rule }) => rule)) });
        top.needs = [];
      } else if (need) visit(need);
      else {
        open.delete(top.rule);
        stack.pop();
      }
    }
  }
  return faults;
}

function describe(others: Rule[]): string {
  if (others.length === 0) return "This depends on its own result.";
  const names = others.map(({ place }) => `\${${place.field.key.slice(0, 80)}}`);
  return `This depends on its own result, by way of ${names.join(", ")}.`;
}

import { RE2JS, RE2JSException } from "re2js";
import { ExpressionFault, expressionLimits } from "../expression-fault.ts";
import { spend } from "../runtime/scope.ts";
import type { Definitions } from "./definition.ts";

const compiled = new Map<string, RE2JS>();
/** The cache is bounded by instructions too, as `a{1000}` alone takes a thousand. */
const mostCompiled = { patterns: 200, instructions: 100_000 };
let instructions = 0;
/** In steps, for each instruction of a pattern. */
const costOfCompiling = 100;

/** RE2 never backtracks, so a match takes time in proportion to the text and the pattern. */
export function compilePattern(source: string): RE2JS {
  const known = compiled.get(source);
  if (known) return known;
  const { patternCharacters } = expressionLimits;
  if (source.length > patternCharacters) {
    throw new ExpressionFault(`A pattern can be at most ${patternCharacters} characters long.`);
  }
  try {
    const pattern = RE2JS.compile(RE2JS.translateRegExp(source));
    if (compiled.size >= mostCompiled.patterns || instructions > mostCompiled.instructions) {
      compiled.clear();
      instructions = 0;
    }
    instructions += pattern.programSize();
    compiled.set(source, pattern);
    return pattern;
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    const cause = /\(\?<?[=!]|\\[1-9]/.test(source)
      ? "lookaheads, lookbehinds and backreferences are not supported"
      : error.message.replace("error parsing regexp: ", "").slice(0, 120);
    throw new ExpressionFault(`The pattern of regex() cannot be used: ${cause}.`);
  }
}

export const patternFunctions: Definitions = {
  regex: {
    takes: [2],
    run(given) {
      const [text, source] = [given.text(0), given.text(1)];
      const pattern = compilePattern(source);
      const size = pattern.programSize();
      // Charged whether or not it was cached, or the result would depend on earlier cases.
      const { patterns } = given.scope.view.pass.budget;
      if (!patterns.has(source)) spend(given.scope, size * costOfCompiling);
      patterns.add(source);
      spend(given.scope, (text.length * size) / 4);
      return pattern.test(text);
    },
  },
};

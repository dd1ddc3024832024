import { spend, spendOnText } from "../runtime/scope.ts";
import { type Atom, toText, wordsOf } from "../runtime/values.ts";
import type { Definition, Definitions, Operands } from "./definition.ts";

function ofTwo(work: (text: string, part: string) => Atom): Definition {
  return { takes: [2], run: (given) => work(given.text(0), given.text(1)) };
}

/** XPath counts code points, so an emoji is never cut in half. */
function charactersOf(given: Operands, at: number): string[] {
  const text = given.text(at);
  spend(given.scope, text.length / 2);
  return [...text];
}

export const textFunctions: Definitions = {
  string: { takes: [0, 1], readsContext: true, run: (given) => given.text(0) },
  "string-length": {
    takes: [0, 1],
    readsContext: true,
    run: (given) => charactersOf(given, 0).length,
  },
  "normalize-space": {
    takes: [0, 1],
    readsContext: true,
    run: (given) => wordsOf(given.text(0)).join(" "),
  },
  concat: { takes: [1, Infinity], run: (given) => given.atoms().map(toText).join("") },
  join: {
    takes: [2, Infinity],
    run(given) {
      const [separator, texts] = [given.text(0), given.atoms(1).map(toText)];
      // Paid for before it is built, as it could be too long to build.
      spendOnText(given.scope, separator.length * texts.length);
      return texts.join(separator);
    },
  },
  contains: ofTwo((text, part) => text.includes(part)),
  "starts-with": ofTwo((text, part) => text.startsWith(part)),
  "ends-with": ofTwo((text, part) => text.endsWith(part)),
  "substring-before": ofTwo((text, part) => text.slice(0, Math.max(text.indexOf(part), 0))),
  "substring-after": ofTwo((text, part) => {
    const at = text.indexOf(part);
    return at < 0 ? "" : text.slice(at + part.length);
  }),
  substr: {
    takes: [2, 3],
    run(given) {
      const [start, end] = [given.number(1), given.length > 2 ? given.number(2) : Infinity];
      return Number.isNaN(start) ? "" : charactersOf(given, 0).slice(start, end).join("");
    },
  },
  translate: {
    takes: [3],
    run(given) {
      const [from, to] = [charactersOf(given, 1), charactersOf(given, 2)];
      // Reversed, so that the first mention of a character wins.
      const swaps = new Map(from.map((old, at) => [old, to[at] ?? ""] as const).reverse());
      return charactersOf(given, 0)
        .map((character) => swaps.get(character) ?? character)
        .join("");
    },
  },
};

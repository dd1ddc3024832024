import type { Definitions } from "./definition.ts";

export const truthFunctions: Definitions = {
  true: { takes: [0], run: () => true },
  false: { takes: [0], run: () => false },
  boolean: { takes: [1], run: (given) => given.boolean(0) },
  not: { takes: [1], run: (given) => !given.boolean(0) },
  "boolean-from-string": { takes: [1], run: (given) => ["true", "1"].includes(given.text(0)) },
  if: { takes: [3], run: (given) => given.atom(given.boolean(0) ? 1 : 2) },
  coalesce: {
    takes: [2, Infinity],
    run(given) {
      for (let at = 0; at < given.length; at++) {
        const atom = given.atom(at);
        if (atom !== "" && !Number.isNaN(atom)) return atom;
      }
      return "";
    },
  },
};

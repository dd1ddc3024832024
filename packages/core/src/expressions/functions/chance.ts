import { spend } from "../runtime/scope.ts";
import type { Definitions } from "./definition.ts";

// Unlike `randomUUID`, browsers have this on pages without HTTPS too.
declare const crypto: { getRandomValues(array: Uint8Array): Uint8Array };

const alphabet = "0123456789abcdefghijklmnopqrstuv";

/** One of `characters`, whose number must divide 256. */
function pick(characters: string): string {
  const [byte = 0] = crypto.getRandomValues(new Uint8Array(1));
  return characters.charAt(byte % characters.length);
}

export const chanceFunctions: Definitions = {
  random: { takes: [0], varies: "chance", run: () => Math.random() },
  uuid: {
    takes: [0, 1],
    varies: "chance",
    run(given) {
      if (given.length === 0) {
        return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (slot) =>
          pick(slot === "y" ? "89ab" : alphabet.slice(0, 16)),
        );
      }
      const length = Math.max(given.number(0) || 0, 0);
      spend(given.scope, 100 * length);
      return Array.from({ length }, () => pick(alphabet)).join("");
    },
  },
  // Only defaults may use it, and they run once anyway.
  once: { takes: [1], varies: "chance", run: (given) => given.atom(0) },
};

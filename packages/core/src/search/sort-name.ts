import { foldText } from "../configurations/fold-text.ts";

/**
 * A text whose code point order is the order of names in a list: blind to case and accents, "Well 2"
 * before "Well 10". A case without a name stands under its code, as it is shown.
 */
export function sortName(name: string | null, code: string): string {
  return foldText(name ?? code)
    .trim()
    .replace(/\d+/g, (digits) => digits.padStart(10, "0"))
    .slice(0, 150)
    .toWellFormed();
}

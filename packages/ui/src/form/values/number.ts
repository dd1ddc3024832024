import { type Json, parseExactJson } from "@fieldcase/core";

// Arabic, Persian, Devanagari, Bengali, Thai, Myanmar and full-width keyboards type these digits.
const zeros = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0x1040, 0xff10];
const decimal = /^([+-]?)(?=\.?\d)0*(\d*)(?:\.(\d*))?(e[+-]?\d+)?$/i;

function latinDigit(digit: string): string {
  const code = digit.charCodeAt(0);
  const zero = zeros.find((candidate) => code >= candidate && code <= candidate + 9);
  return zero === undefined ? digit : String(code - zero);
}

/** The number as JSON spells it. A comma is a decimal mark, so "1,000" is no whole number. */
function literalOf(typed: string, whole: boolean): string | undefined {
  const plain = typed
    .trim()
    .replace(/\p{Nd}/gu, latinDigit)
    .replace(/[,٫]/, ".")
    .replace("−", "-");
  const match = decimal.exec(plain);
  if (!match) return undefined;
  const [, sign, units, fraction, exponent = ""] = match;
  if (whole && fraction) return undefined;
  return `${sign === "-" ? "-" : ""}${units || 0}${fraction ? `.${fraction}` : ""}${exponent}`;
}

/** The answer that typed text stands for: exactly that number, or else the text itself. */
export function readNumber(typed: string, whole = false): number | string | undefined {
  if (typed.trim() === "") return undefined;
  const literal = literalOf(typed, whole);
  const number = literal === undefined ? Number.NaN : Number(parseExactJson(literal));
  // Adding zero turns -0, which JSON cannot hold, into 0.
  return Number.isFinite(number) ? number + 0 : typed;
}

export function numberText(value: Json | undefined): string {
  return typeof value === "number" || typeof value === "string" ? String(value) : "";
}

export function hasTooManyDigits(typed: string, whole: boolean): boolean {
  return literalOf(typed, whole) !== undefined && typeof readNumber(typed, whole) === "string";
}

/** Whether the writer of this decimal may have meant thousands, as in "1,250". */
export function mayMeanThousands(typed: string): boolean {
  return /^[+-]?[1-9]\d{0,2},\d{3}$/.test(typed.trim());
}

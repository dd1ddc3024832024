import { daysOf, type Moment, momentOfDays, readMoment } from "./moments.ts";
import type { Node } from "./nodes.ts";

export type Atom = string | number | boolean;
export type Value = Atom | Node[];

const decimal = /^-?(\d+(\.\d*)?|\.\d+)$/;

/** XPath's `number()`, which ODK extends to dates: they count days since 1970. */
export function toNumber(atom: Atom): number {
  if (typeof atom !== "string") return Number(atom);
  const text = atom.trim();
  if (decimal.test(text)) return Number(text);
  const moment = readMoment(text);
  return moment ? daysOf(moment) : Number.NaN;
}

/** XPath's `string()`, which never writes an exponent. */
export function toText(atom: Atom): string {
  const text = String(atom);
  if (typeof atom !== "number" || !text.includes("e")) return text;
  const [mantissa = "", exponent] = text.split("e");
  const digits = mantissa.replace(/\D/g, "");
  const point = Number(exponent) + 1;
  const plain = point > 0 ? digits.padEnd(point, "0") : `0.${"0".repeat(-point)}${digits}`;
  return atom < 0 ? `-${plain}` : plain;
}

/** A date, a date and time, or a number of days. */
export function toMoment(atom: Atom): Moment | undefined {
  if (typeof atom === "boolean") return undefined;
  return readMoment(String(atom).trim()) ?? momentOfDays(toNumber(atom));
}

/** Parted at XML's white space only. */
export function wordsOf(text: string): string[] {
  return text.split(/[ \t\r\n]+/).filter(Boolean);
}

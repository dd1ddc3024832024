import { toNumber } from "../runtime/values.ts";
import type { Definition, Definitions } from "./definition.ts";

function ofOne(work: (x: number) => number): Definition {
  return { takes: [1], run: (given) => work(given.number(0)) };
}

function ofTwo(work: (x: number, y: number) => number): Definition {
  return { takes: [2], run: (given) => work(given.number(0), given.number(1)) };
}

function ofAll(combine: (x: number, y: number) => number, ofNone: number): Definition {
  return {
    takes: [1, Infinity],
    run(given) {
      const numbers = given.atoms().map(toNumber);
      return numbers.length > 0 ? numbers.reduce((x, y) => combine(x, y)) : ofNone;
    },
  };
}

/** Moves the decimal point in the digits: multiplying would make 1.005 into 100.49999…. */
function shift(number: number, places: number): number {
  const [digits, exponent] = number.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}

function round(number: number, places: number): number {
  if (!Number.isFinite(number)) return number;
  const shifted = shift(number, places);
  return Math.abs(shifted) === Infinity ? number : shift(Math.round(shifted), -places);
}

export const numberFunctions: Definitions = {
  number: { takes: [0, 1], readsContext: true, run: (given) => given.number(0) },
  round: {
    takes: [1, 2],
    run: (given) => round(given.number(0), given.length > 1 ? Math.trunc(given.number(1)) : 0),
  },
  int: ofOne(Math.trunc),
  floor: ofOne(Math.floor),
  ceiling: ofOne(Math.ceil),
  abs: ofOne(Math.abs),
  sqrt: ofOne(Math.sqrt),
  log: ofOne(Math.log),
  log10: ofOne(Math.log10),
  exp: ofOne(Math.exp),
  exp10: ofOne((x) => 10 ** x),
  sin: ofOne(Math.sin),
  cos: ofOne(Math.cos),
  tan: ofOne(Math.tan),
  asin: ofOne(Math.asin),
  acos: ofOne(Math.acos),
  atan: ofOne(Math.atan),
  atan2: ofTwo(Math.atan2),
  pow: ofTwo(Math.pow),
  pi: { takes: [0], run: () => Math.PI },
  sum: ofAll((x, y) => x + y, 0),
  min: ofAll(Math.min, Number.NaN),
  max: ofAll(Math.max, Number.NaN),
};

import { quote, type Report } from "../report.ts";
import type { Row } from "../sheets/row.ts";
import type { Blank } from "./question-types.ts";

/** Takes the `known` ones of "start=0 end=10", and warns of the others. */
export function takeParameters(row: Row, known: string[], report: Report): Map<string, string> {
  const text = row.take("parameters") ?? "";
  const parameters = new Map<string, string>();
  // A comma before a digit belongs to its number.
  for (const pair of text.replace(/ ?= ?/g, "=").split(/[\s;]+|,(?!\d)/)) {
    const [name = "", value = ""] = pair.split("=");
    if (known.includes(name.toLowerCase())) parameters.set(name.toLowerCase(), value);
    else if (pair)
      report.warn(row.at("parameters"), `${quote(pair)} is not supported, and was ignored.`);
  }
  return parameters;
}

export function rangeOf(row: Row, report: Report): Blank {
  const given = takeParameters(row, ["start", "end", "step"], report);
  const number = (name: string, fallback: number): number => {
    const text = given.get(name) ?? String(fallback);
    const value = Number(text || Number.NaN);
    if (Number.isFinite(value) && (value !== 0 || name !== "step")) return value;
    const rule = name === "step" ? "a number other than 0" : "a number";
    report.error(
      row.at("parameters"),
      `A range's ${name} must be ${rule}, such as 2 or 0.5, not ${quote(text)}.`,
    );
    return fallback;
  };
  const [start, end, step] = [number("start", 1), number("end", 10), number("step", 1)];
  return {
    type: [start, end, step].every(Number.isInteger) ? "integer" : "decimal",
    min: Math.min(start, end),
    max: Math.max(start, end),
    step: Math.abs(step),
    appearance: "slider",
  };
}

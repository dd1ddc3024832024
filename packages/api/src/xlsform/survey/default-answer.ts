import { answerFits, type Field, type Json } from "@fieldcase/core";
import { quote, type Report } from "../report.ts";
import type { Row } from "../sheets/row.ts";
import { expressionOf } from "./expression-text.ts";

const examples: Partial<Record<Field["type"], string>> = {
  date: "2026-03-31",
  time: "14:30",
  datetime: "2026-03-31T14:30",
  decimal: "1.5",
};

/** XLSForm has one column for a value and for an expression, and tells them by their looks. */
export function takeDefault(field: Field, row: Row, report: Report): void {
  const text = row.take("default");
  if (text === undefined) return;
  const isText = field.type === "text";
  const isExpression =
    /\$\{|^[a-z][a-z\d:-]*\(.*\)$/s.test(text) ||
    (!isText && /\w\(|\*|\s(div|mod|[+-])\s|^\d+\+\d+$/.test(text));
  const value = answerOf(field, text);
  const fits = answerFits(field, value);
  if (isExpression && (isText || !fits)) field.defaultExpression = expressionOf(text);
  else if (fits) field.default = value;
  else {
    const example = examples[field.type];
    const advice = example ? ` Write it like ${example}.` : "";
    report.warn(
      row.at("default"),
      `${quote(text)} is no answer to this question, so it has no default.${advice}`,
    );
  }
}

function answerOf(field: Field, text: string): Json {
  switch (field.type) {
    case "integer":
    case "decimal":
      return Number(text);
    case "choices":
      return field.options.some(({ value }) => value === text) ? [text] : text.split(/\s+/);
    case "time":
      return text.replace(/^\d:/, "0$&");
    case "datetime":
      return text.length === 10 ? `${text}T00:00:00` : text.replace(" ", "T");
    case "geopoint": {
      const names = ["lat", "lon", "altitude", "accuracy"];
      return Object.fromEntries(numbersIn(text).map((number, at) => [names[at], number]));
    }
    case "geometry": {
      const points = text.split(";").filter((point) => point.trim() !== "");
      // XLSForm puts the latitude first, and GeoJSON the longitude.
      const line = points.map((point) => numbersIn(point).slice(0, 2).reverse());
      return field.shape === "line"
        ? { type: "LineString", coordinates: line }
        : { type: "Polygon", coordinates: [line] };
    }
    default:
      return text;
  }
}

function numbersIn(text: string): number[] {
  return text.trim().split(/\s+/).map(Number);
}

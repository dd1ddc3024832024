import type { ChoiceField, Field, Option } from "../../configurations/configuration.ts";
import { labelText } from "../../configurations/label-text.ts";
import { answerFits } from "../../configurations/validate-data.ts";
import { isJsonObject, type Json } from "../../json/value.ts";
import { ExpressionFault } from "../expression-fault.ts";
import { dateText, dateTimeText, momentOfDays, readMoment, readTime } from "./moments.ts";
import { pointsText, readPoints } from "./points.ts";
import { type Atom, toMoment, toNumber, toText, wordsOf } from "./values.ts";

/** An answer as an expression reads it. */
export function atomOf(field: Field, answer: Json | undefined, language?: string): Atom {
  if (answer === undefined || answer === null || "fields" in field) return "";
  if (typeof answer !== "object") return answer;
  if (field.type === "geopoint" || field.type === "geometry") return pointsText(answer);
  if (!isJsonObject(answer)) return chosenValues(answer).join(" ");
  const texts = Object.entries(answer).filter(
    (entry): entry is [string, string] => typeof entry[1] === "string",
  );
  // Sorted, since a database does not keep the order of keys.
  return labelText(Object.fromEntries(texts.sort(([a], [b]) => (a < b ? -1 : 1))), language);
}

/** The values in the answer to a `choice` or to `choices`, as text. */
export function chosenValues(answer: Json | undefined): string[] {
  return (Array.isArray(answer) ? answer : [answer]).flatMap((value) =>
    typeof value === "string" || typeof value === "number" ? [toText(value)] : [],
  );
}

const positions = new WeakMap<Option[], Map<string, number>>();

/** Where the option with this value stands, or -1. */
export function optionIndex({ options }: ChoiceField, value: string): number {
  let byValue = positions.get(options);
  if (!byValue) {
    byValue = new Map(options.map((option, at) => [toText(option.value), at]));
    positions.set(options, byValue);
  }
  return byValue.get(value) ?? -1;
}

/** A result as an answer to `field`. Throws for one that a save would refuse. */
export function answerOf(field: Field, result: Atom, language = "en"): Json | undefined {
  if (result === "" || (typeof result === "number" && !Number.isFinite(result))) return undefined;
  const answer = convert(field, result, language);
  if (answer === undefined || answerFits(field, answer)) return answer;
  const shown = JSON.stringify(toText(result).slice(0, 80));
  throw new ExpressionFault(`This works out to ${shown}, which the question does not take.`);
}

function convert(field: Field, result: Atom, language: string): Json | undefined {
  const text = toText(result);
  switch (field.type) {
    case "text":
      return field.translated ? { [language]: text } : text;
    case "integer":
    case "decimal": {
      const number = field.type === "integer" ? Math.trunc(toNumber(result)) : toNumber(result);
      // Adding 0 turns -0, which JSON cannot keep, into 0.
      return Number.isFinite(number) ? number + 0 : undefined;
    }
    case "boolean":
      return typeof result === "string" ? text === "true" || text === "1" : Boolean(result);
    case "date":
    case "datetime": {
      const moment = toMoment(result);
      return moment && (field.type === "date" ? dateText(moment) : dateTimeText(moment));
    }
    case "time": {
      if (readTime(text)) return text;
      const moment = readMoment(text) ?? momentOfDays(toNumber(result));
      return moment && dateTimeText(moment).slice(11, 19);
    }
    case "choice":
    case "choices": {
      const named = (value: string): Json =>
        field.options[optionIndex(field, value)]?.value ?? value;
      if (field.type === "choice") return named(text);
      const values = optionIndex(field, text) >= 0 ? [text] : [...new Set(wordsOf(text))];
      return values.length > 0 ? values.map(named) : undefined;
    }
    case "geopoint":
      return readPoints(text)?.[0];
    case "geometry":
      return geometryOf(text, field.shape);
    default:
      return text;
  }
}

function geometryOf(text: string, shape: "line" | "polygon" | undefined): Json | undefined {
  const line = readPoints(text)?.map(({ lon, lat }) => [lon, lat]);
  if (!line?.[0]) return undefined;
  const isClosed = line.length > 3 && String(line[0]) === String(line.at(-1));
  if (shape === "polygon" || (isClosed && !shape)) {
    return { type: "Polygon", coordinates: [isClosed ? line : [...line, line[0]]] };
  }
  if (line.length === 1) return { type: "Point", coordinates: line[0] };
  return { type: "LineString", coordinates: line };
}

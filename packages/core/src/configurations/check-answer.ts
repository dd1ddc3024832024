import { isJsonObject } from "../json/value.ts";
import { checkGeometry, checkGeopoint, shapeCheck } from "./check-places.ts";
import type {
  ChoiceField,
  Field,
  GroupField,
  NumberField,
  RepeatField,
  TextField,
} from "./configuration.ts";
import { type FaultList, listSome } from "./fault-list.ts";
import { textFormats } from "./text-formats.ts";

export type Check = (value: unknown, list: FaultList) => void;

/** Builds the check for one answer. It is never given `null`. */
export function answerCheck(
  field: Exclude<Field, GroupField | RepeatField>,
  languages: string[] | undefined,
): Check {
  switch (field.type) {
    case "text":
      return field.translated ? translatedCheck(field, languages) : textCheck(field);
    case "integer":
    case "decimal":
      return numberCheck(field);
    case "boolean":
      return (value, list) => {
        if (typeof value !== "boolean") list.add("Must be true or false.");
      };
    case "choice":
      return choiceCheck(field);
    case "choices":
      return choicesCheck(field);
    case "geopoint":
      return checkGeopoint;
    case "geometry":
      return field.shape ? shapeCheck(field.shape) : checkGeometry;
    case "note":
      return (_, list) => list.add("A note takes no answer.");
    default: {
      const { fits, message } = textFormats[field.type];
      return (value, list) => {
        if (typeof value !== "string" || !fits(value)) list.add(message);
      };
    }
  }
}

function textCheck({ maxLength = Infinity }: TextField): Check {
  return (value, list) => {
    if (typeof value !== "string") list.add("Must be text.");
    else if (value.length > maxLength && [...value].length > maxLength) {
      list.add(`Must be at most ${maxLength} characters long.`);
    }
  };
}

function translatedCheck(field: TextField, languages: string[] = []): Check {
  const checkText = textCheck(field);
  return (value, list) => {
    if (!isJsonObject(value)) {
      return list.add(`Must be text by language, such as {"${languages[0] ?? "en"}": "..."}.`);
    }
    for (const language of Object.keys(value)) {
      if (list.full) return;
      list.steps.push(language);
      if (languages.length === 0 || languages.includes(language)) checkText(value[language], list);
      else list.add(`Unknown language. The configuration has ${listSome(languages)}.`);
      list.steps.pop();
    }
  };
}

function numberCheck({ type, min = -Infinity, max = Infinity }: NumberField): Check {
  const whole = type === "integer";
  return (value, list) => {
    if (typeof value !== "number" || (whole && !Number.isInteger(value))) {
      list.add(whole ? "Must be a whole number." : "Must be a number.");
    } else if (value < min) list.add(`Must be at least ${min}.`);
    else if (value > max) list.add(`Must be at most ${max}.`);
  };
}

function choiceCheck({ options }: ChoiceField): Check {
  const values = options.map((option) => option.value);
  const allowed = new Set<unknown>(values);
  let message: string | undefined;
  return (value, list) => {
    if (allowed.has(value)) return;
    message ??= `Must be one of ${listSome(values)}.`;
    list.add(message);
  };
}

function choicesCheck(field: ChoiceField): Check {
  const checkChoice = choiceCheck(field);
  return (value, list) => {
    if (!Array.isArray(value)) return list.add("Must be a list of option values.");
    const seen = new Set<unknown>();
    for (let at = 0; at < value.length && !list.full; at++) {
      list.steps.push(at);
      if (seen.has(value[at])) list.add("This value is in the list twice.");
      else checkChoice(value[at], list);
      seen.add(value[at]);
      list.steps.pop();
    }
  };
}

import type { Configuration, Field, Json, JsonObject } from "@fieldcase/core";
import { inTurn } from "../load/in-turn.ts";
import { chance, prose, word } from "./words.ts";

// Shaped like a long questionnaire on land management: 700 questions in small groups and repeats,
// most of them translated text, of which a case answers a fifth.
const groups = 236;
const caseBytes = 16 * 1024;

/** Of every twenty questions. */
const kinds = [
  ...["line", "choice", "line", "paragraph", "choices", "line", "choice", "decimal", "line"],
  ...["paragraph", "choice", "line", "date", "line", "paragraph", "choice", "line", "decimal"],
  ...["line", "paragraph"],
];

function question(number: number): Field {
  const common = { key: `${word(number)}_answer`, label: prose(number, 6) };
  const kind = inTurn(kinds, number);
  if (kind === "decimal" || kind === "date") return { ...common, type: kind };
  if (kind === "choice" || kind === "choices") {
    const values = Array.from({ length: 7 }, (_, at) => `option_${word(number + at)}`);
    const options = values.map((value, at) => ({ value, label: prose(number + at, 3) }));
    return { ...common, type: kind, options };
  }
  return { ...common, type: "text", translated: true, multiline: kind === "paragraph" };
}

function group(number: number): Field {
  return {
    key: `group_${number}`,
    type: number % 7 === 6 ? "repeat" : "group",
    label: prose(number, 5),
    section: [prose(Math.floor(number / 30), 3), prose(Math.floor(number / 5), 8)],
    fields: [0, 1, 2].map((at) => question(number * 3 + at)),
  };
}

function answer(field: Field, number: number): Json {
  const answers = (fields: Field[], row: number) =>
    Object.fromEntries(
      fields
        .filter((_, at) => at === 0 || chance(number, at) < 0.45)
        .map((inner, at) => [inner.key, answer(inner, number * 10 + row * 3 + at)]),
    );
  switch (field.type) {
    case "group":
      return answers(field.fields, 0);
    case "repeat":
      return [0, 1, 2].map((row) => answers(field.fields, row));
    case "choice":
      return inTurn(field.options, number).value;
    case "choices":
      return field.options.slice(0, 3).map(({ value }) => value);
    case "text":
      return { en: prose(number, field.multiline ? 50 : 5) };
    case "date":
      return "2026-03-01";
    default:
      return Math.round(chance(number, 0) * 10_000) / 10;
  }
}

export function madeUpCase(): { configuration: Configuration; data: JsonObject } {
  const fields = Array.from({ length: groups }, (_, number) => group(number));
  const data: JsonObject = {};
  for (let number = 0; JSON.stringify(data).length < caseBytes; number += 2) {
    const field = inTurn(fields, number);
    data[field.key] = answer(field, number);
  }
  const configuration = {
    code: "practices",
    edition: "2026",
    title: "Made-up land practices",
    languages: ["en", "fr", "es"],
    caseName: `/group_0/${question(0).key}`,
    fields,
  };
  return { configuration, data };
}

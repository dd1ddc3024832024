import type { ChoiceField, Field } from "../configurations/configuration.ts";
import { labelText } from "../configurations/label-text.ts";
import { isJsonObject, type Json } from "../json/value.ts";
import type { Labels } from "./export-form.ts";

type Relabel = (answer: Json) => Json;

/** Turns a choice, or a list of them, into labels. Options that share one get their value added. */
export function choiceLabels({ options }: ChoiceField, { language }: Labels): Relabel {
  const sharing = Map.groupBy(options, ({ value, label }) =>
    labelText(label, language, `${value}`),
  );
  const labels = new Map<Json, string>();
  for (const [text, alike] of sharing) {
    for (const { value } of alike)
      labels.set(value, alike.length > 1 ? `${text} [${value}]` : text);
  }
  const labelOf: Relabel = (value) => labels.get(value) ?? value;
  return (answer) => (Array.isArray(answer) ? answer.map(labelOf) : labelOf(answer));
}

/** Does the same for every choice in a case, and leaves its keys as they are. */
export function answerLabels(fields: Field[], labels: Labels): Relabel {
  const byKey = new Map<string, Relabel>();
  for (const field of fields) {
    if ("fields" in field) byKey.set(field.key, answerLabels(field.fields, labels));
    else if ("options" in field) byKey.set(field.key, choiceLabels(field, labels));
  }
  const relabel: Relabel = (answers) => {
    if (Array.isArray(answers)) return answers.map(relabel);
    if (!isJsonObject(answers)) return answers;
    return Object.fromEntries(
      Object.entries(answers).map(([key, answer]) => [key, byKey.get(key)?.(answer) ?? answer]),
    );
  };
  return relabel;
}

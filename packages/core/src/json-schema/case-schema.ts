import type { Configuration, Field, TextField } from "../configurations/configuration.ts";
import { labelText } from "../configurations/label-text.ts";
import type { JsonObject } from "../json/value.ts";
import { definitionsFor, ref } from "./definitions.ts";

type Form = { languages: string[]; used: Set<string> };

/**
 * What a save accepts as a case's data, in JSON Schema 2020-12. That cannot say that rows differ in
 * `_id`, that a ring is closed or how large a case may be, so `validateData` is stricter there.
 */
export function caseSchema(configuration: Configuration): JsonObject {
  const { title, fields, languages = [] } = configuration;
  const form = { languages, used: new Set<string>() };
  return {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title: labelText(title, languages[0]),
    description: `The data of a case of ${configuration.code}, edition ${configuration.edition}.`,
    type: "object",
    ...(fields && members(fields, form)),
    ...(form.used.size > 0 && { $defs: definitionsFor(form.used) }),
  };
}

function members(fields: Field[], form: Form, others: JsonObject = {}): JsonObject {
  const entries = fields.map((field) => {
    const title = labelText(field.label, form.languages[0]);
    const description = labelText(field.hint, form.languages[0]);
    const notes = {
      ...(title && { title }),
      ...(description && { description }),
      ...((field.readOnly || field.calculation) && { readOnly: true }),
    };
    return [field.key, { ...notes, ...answer(field, form) }];
  });
  return { properties: { ...others, ...Object.fromEntries(entries) }, additionalProperties: false };
}

/** `null` is unanswered, and nothing is `required`, as drafts are unfinished by nature. */
function answer(field: Field, form: Form): JsonObject {
  switch (field.type) {
    case "note":
      return { type: "null" };
    case "text":
      return text(field, form);
    case "boolean":
      return { type: ["boolean", "null"] };
    case "integer":
    case "decimal":
      return {
        type: [field.type === "integer" ? "integer" : "number", "null"],
        ...limit("minimum", field.min),
        ...limit("maximum", field.max),
      };
    case "choice":
      return { enum: [...field.options.map(({ value }) => value), null] };
    case "choices": {
      const items = field.options.length > 0 && { enum: field.options.map(({ value }) => value) };
      return { type: ["array", "null"], items, uniqueItems: true };
    }
    case "group":
      return { type: ["object", "null"], ...members(field.fields, form) };
    case "repeat":
      return {
        type: ["array", "null"],
        items: { type: "object", ...members(field.fields, form, { _id: { type: "string" } }) },
        ...limit("maxItems", field.maxRows),
      };
    default: {
      const name = field.shape ?? field.type;
      form.used.add(name);
      return { anyOf: [ref(name), { type: "null" }] };
    }
  }
}

function text({ translated, maxLength }: TextField, { languages }: Form): JsonObject {
  const length = limit("maxLength", maxLength);
  if (!translated) return { type: ["string", "null"], ...length };
  return {
    type: ["object", "null"],
    additionalProperties: { type: "string", ...length },
    ...(languages.length > 0 && { propertyNames: { enum: languages } }),
  };
}

function limit(keyword: string, value: number | undefined): JsonObject {
  return value === undefined ? {} : { [keyword]: value };
}

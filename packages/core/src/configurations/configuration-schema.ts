import { z } from "zod";
import { exceedsDepth } from "../json/depth.ts";
import { isJsonObject } from "../json/value.ts";
import { limits } from "../limits.ts";
import { listOf, recordOf } from "./bounded-schemas.ts";
import type { Configuration, Field } from "./configuration.ts";
import { findContradictions, nestedTooDeep } from "./contradictions.ts";
import { listSome } from "./fault-list.ts";

const fieldTypes = [
  ...["text", "integer", "decimal", "boolean", "date", "time", "datetime", "choice", "choices"],
  ...["geopoint", "geometry", "image", "note", "group", "repeat"],
];

const label = z.union([z.string(), recordOf(z.string())], {
  error: 'Must be text, or text by language such as {"en": "Name"}.',
});
const flag = z.boolean("Must be true or false.").optional();
const bound = z.number("Must be a number that can be kept exact.").optional();
// A fault from `z.int` would stop the search for contradictions.
const countRule = "Must be a whole number, 1 or more.";
const count = z
  .number(countRule)
  .refine((n) => Number.isInteger(n) && n >= 1, countRule)
  .optional();
const pointerRule = 'Must be a JSON Pointer such as "/pump/make".';
const pointer = z.string(pointerRule).startsWith("/", pointerRule).optional();
const expression = z.string("Must be an expression, as text.").optional();
const stepRule = "Must be a number above 0.";
const step = z.number(stepRule).positive(stepRule).optional();

function policy<const Values extends readonly string[]>(values: Values) {
  return z.enum(values, `Must be one of ${listSome(values)}.`).optional();
}

const option = z
  .object(
    {
      value: z.union([z.string(), z.number()], "An option needs a value: text or a number."),
      label: label.optional(),
      attributes: recordOf(
        z.string("Must be text."),
        'Must be such as {"district": "north"}.',
      ).optional(),
    },
    'Must be an option such as {"value": "hand", "label": "Hand pump"}.',
  )
  .overwrite((given) => ({ ...given, label: given.label ?? String(given.value) }));

const options = listOf(option, "Must be a list of options.");

const question = {
  key: z.string("A field needs a key, as text.").min(1, "A key cannot be empty."),
  label: label.optional(),
  hint: label.optional(),
  required: flag,
  section: listOf(label, "Must be a list of headings.").optional(),
  movedFrom: pointer,
  relevant: expression,
  requiredIf: expression,
  requiredMessage: label.optional(),
  constraint: expression,
  constraintMessage: label.optional(),
  calculation: expression,
  default: z.unknown().optional(),
  defaultExpression: expression,
  readOnly: flag,
  hidden: flag,
  appearance: z.string("Must be text.").optional(),
};

const fields: z.ZodType = listOf(
  z.lazy(() => field),
  "Must be a list of fields.",
).meta({ id: "Fields" });

const fieldKinds = [
  z.object({
    ...question,
    type: z.literal("text"),
    multiline: flag,
    translated: flag,
    maxLength: count,
  }),
  z.object({ ...question, type: z.enum(["integer", "decimal"]), min: bound, max: bound, step }),
  z.object({
    ...question,
    type: z.enum(["choice", "choices"]),
    options: options.min(1, "Needs at least one option."),
    choiceFilter: expression,
  }),
  z.object({ ...question, type: z.enum(["date", "datetime"]), stamp: policy(["start", "end"]) }),
  z.object({ ...question, type: z.literal("geometry"), shape: policy(["line", "polygon"]) }),
  z.object({ ...question, type: z.enum(["boolean", "time", "geopoint", "image", "note"]) }),
  z.object({ ...question, type: z.literal("group"), fields }),
  z.object({
    ...question,
    type: z.literal("repeat"),
    fields,
    maxRows: count,
    rowCount: expression,
  }),
] as const;

const field = z
  .discriminatedUnion("type", fieldKinds, {
    error: ({ input }) => {
      if (!isJsonObject(input)) return "A field must be an object with a key and a type.";
      const cause = typeof input.type === "string" ? `Unknown type ${listSome([input.type])}` : "";
      return `${cause || "A field needs a type"}. The types are ${fieldTypes.join(", ")}.`;
    },
  })
  .meta({ id: "Field" }) as z.ZodType<Field>;

// A URL cannot hold "." or ".." as a segment of its path.
const codeRule = "A code is 1 to 64 letters, digits, _, - or ., and not dots alone.";
const editionRule = "An edition is 1 to 64 printable characters, and not dots or spaces alone.";
const isEdition = (text: string): boolean =>
  /^[^\p{Cc}\p{Cs}\p{Zl}\p{Zp}]{1,64}$/u.test(text) && /[^.\s]/.test(text);

const settings = z
  .object(
    {
      code: z.string(codeRule).regex(/^(?!\.+$)[\w.-]{1,64}$/, codeRule),
      edition: z.preprocess(
        (given) => (Number.isFinite(given) ? String(given) : given),
        z.string(editionRule).refine(isEdition, editionRule),
      ),
      title: label.optional(),
      languages: listOf(
        z.string("Must be a language code.").min(1, "Must be a language code."),
        'Must be a list such as ["en", "fr"].',
      ).optional(),
      caseName: pointer,
      merge: policy(["auto", "never"]),
      uploadsWhileLocked: policy(["merge", "refuse"]),
      visibility: policy(["own", "team", "public"]),
      fields: fields.optional(),
      lists: recordOf(options, "Must be lists of options, by name.").optional(),
    },
    "A configuration must be a JSON object.",
  )
  .overwrite((given) => ({ ...given, title: given.title ?? given.code }))
  // Also when a setting is malformed, so that the author sees every fault at once.
  .superRefine(findContradictions, { when: () => true });

/** A group takes two levels to describe, and the innermost field's options a few more. */
const deepestDescription = 2 * limits.caseDepth + 8;

/** Drops unknown settings; `parseConfiguration` also names them. */
export const configurationSchema = z.preprocess((input, context) => {
  if (exceedsDepth(input, deepestDescription)) context.addIssue(nestedTooDeep);
  return input;
  // The cast stands for the defaults, which `overwrite` fills in without telling the types.
}, settings) as z.ZodType<Configuration>;

import type { Pointer } from "../json/pointer.ts";
import type { Json } from "../json/value.ts";

/** A string, or one per language. */
export type Label = string | { [language: string]: string };

export type Option = {
  value: string | number;
  label: Label;
  /** Further columns, which a `choiceFilter` or a lookup in a list can read. */
  attributes?: { [column: string]: string };
};

/** Text in XLSForm's expression language, such as `${age} >= 18`. See docs/expressions.md. */
export type Expression = string;

/** The members of a field that hold an expression. */
export const expressionMembers = [
  "relevant",
  "requiredIf",
  "constraint",
  "calculation",
  "defaultExpression",
  "choiceFilter",
  "rowCount",
] as const;
export type ExpressionMember = (typeof expressionMembers)[number];

type Question = {
  key: string;
  label?: Label;
  hint?: Label;
  /** Checked on submit only, as drafts are unfinished by nature. */
  required?: boolean;
  /** The trail of headings that the field stands under. */
  section?: Label[];
  /** Where the previous edition kept this field: its keys from the root, without row numbers. */
  movedFrom?: Pointer;
  /** While this is false the field is not asked, and expressions see its answer as empty. */
  relevant?: Expression;
  requiredIf?: Expression;
  requiredMessage?: Label;
  /** What an answer must satisfy on submit. `.` is the answer. */
  constraint?: Expression;
  constraintMessage?: Label;
  /** Gives the answer from other answers, in place of a person. */
  calculation?: Expression;
  /** The answer that a new case or row starts with. */
  default?: Json;
  defaultExpression?: Expression;
  readOnly?: boolean;
  hidden?: boolean;
  /** A wish for how to ask, such as `barcode` or `slider`. */
  appearance?: string;
};

export type TextField = Question & {
  type: "text";
  multiline?: boolean;
  translated?: boolean;
  maxLength?: number;
};
export type NumberField = Question & {
  type: "integer" | "decimal";
  min?: number;
  max?: number;
  /** How far a slider moves at a time. Answers in between are accepted. */
  step?: number;
};
export type ChoiceField = Question & {
  type: "choice" | "choices";
  options: Option[];
  /** Which options are on offer. A bare name is a column of the option. */
  choiceFilter?: Expression;
};
type PlainField = Question & {
  type: "boolean" | "date" | "time" | "datetime" | "geopoint" | "geometry" | "image";
  /** On a geometry only. */
  shape?: "line" | "polygon";
  /** On a date or a datetime only: the moment that it records. */
  stamp?: "start" | "end";
};
/** Text to read. It takes no answer. */
type NoteField = Question & { type: "note" };
export type GroupField = Question & { type: "group"; fields: Field[] };
export type RepeatField = Question & {
  type: "repeat";
  fields: Field[];
  maxRows?: number;
  /** How many rows the form asks for. */
  rowCount?: Expression;
};

export type Field =
  TextField | NumberField | ChoiceField | PlainField | NoteField | GroupField | RepeatField;

export type Policies = {
  merge: "auto" | "never";
  uploadsWhileLocked: "merge" | "refuse";
  visibility: "own" | "team" | "public";
};

export const defaultPolicies: Policies = {
  merge: "auto",
  uploadsWhileLocked: "merge",
  visibility: "own",
};

/** One edition of a questionnaire. Without `fields` it takes any JSON object. */
export type Configuration = Partial<Policies> & {
  code: string;
  edition: string;
  title: Label;
  languages?: string[];
  /** Points at the answer that names a case in lists. */
  caseName?: Pointer;
  fields?: Field[];
  /** Tables that expressions look things up in, with `instance('name')/root/item`. */
  lists?: { [name: string]: Option[] };
};

/** Something wrong with an input, and where. */
export type Fault = { path: Pointer; message: string };

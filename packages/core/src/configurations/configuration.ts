import type { Pointer } from "../json/pointer.ts";

/** A string, or one per language. */
export type Label = string | { [language: string]: string };

export type Option = { value: string | number; label: Label };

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
};

export type TextField = Question & {
  type: "text";
  multiline?: boolean;
  translated?: boolean;
  maxLength?: number;
};
export type NumberField = Question & { type: "integer" | "decimal"; min?: number; max?: number };
export type ChoiceField = Question & { type: "choice" | "choices"; options: Option[] };
export type PlainField = Question & {
  type: "boolean" | "date" | "time" | "datetime" | "geopoint" | "geometry" | "image";
};
export type GroupField = Question & { type: "group"; fields: Field[] };
export type RepeatField = Question & { type: "repeat"; fields: Field[]; maxRows?: number };

export type Field = TextField | NumberField | ChoiceField | PlainField | GroupField | RepeatField;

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
};

/** Something wrong with an input, and where. */
export type Fault = { path: Pointer; message: string };

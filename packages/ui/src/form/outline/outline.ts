import {
  childPointer,
  type Field,
  type FormState,
  getMember,
  isJsonObject,
  type Json,
  type JsonObject,
  type Label,
  type Pointer,
} from "@fieldcase/core";
import { isAnswered } from "../../answers/answered.ts";
import { splitSections } from "../../answers/sections.ts";
import { isAsked, isAutomatic } from "../logic/asked.ts";
import { isWithin, questionPath } from "../values/faults.ts";

export type Progress = { answered: number; questions: number };

export type OutlineEntry = Progress & {
  heading: Label;
  /** The top-level fields under the heading. */
  paths: [Pointer, ...Pointer[]];
  /** The questions among them that have a fault. */
  faulty: Pointer[];
  entries: OutlineEntry[];
};

/** Two levels of headings. In a form without sections, its groups and repeats stand in for them. */
export function outlineOf(
  fields: Field[],
  data: JsonObject,
  faultPaths: Pointer[],
  language?: string,
  state?: FormState,
): OutlineEntry[] {
  const faulty = [...new Set(faultPaths.map((path) => questionPath(fields, path)))];
  const pathOf = ({ key }: Field): Pointer => childPointer("", key);
  const hasSections = fields.some(({ section }) => section?.length);
  const shown = fields.filter(
    (field) =>
      isAsked(field, pathOf(field), state) || faulty.some((path) => isWithin(path, pathOf(field))),
  );
  const headed = shown.map((field) =>
    hasSections || !("fields" in field) ? field : { ...field, section: [field.label || field.key] },
  );

  function entriesOf(run: Field[], depth: number): OutlineEntry[] {
    return splitSections(run, depth, language).flatMap(({ fields: under }, at) => {
      const [first, ...others] = under;
      const unheaded = at === 0 ? "General" : "Further questions";
      const heading = first.section?.[depth] ?? (depth === 0 ? unheaded : undefined);
      if (heading === undefined) return [];
      const paths: OutlineEntry["paths"] = [pathOf(first), ...others.map(pathOf)];
      return {
        heading,
        paths,
        faulty: paths.flatMap((outer) => faulty.filter((path) => isWithin(path, outer))),
        entries: depth === 0 ? entriesOf(under, 1) : [],
        ...progressOf(under, data, "", state),
      };
    });
  }
  return entriesOf(headed, 0);
}

export function sumProgress(parts: Progress[]): Progress {
  return {
    answered: parts.reduce((sum, part) => sum + part.answered, 0),
    questions: parts.reduce((sum, part) => sum + part.questions, 0),
  };
}

/**
 * Counts what a person is asked to answer. A repeat counts the questions of each row, and as one
 * open question while it has none and may need some.
 */
function progressOf(
  fields: Field[],
  answers: Json | undefined,
  path: Pointer,
  state?: FormState,
): Progress {
  return sumProgress(
    fields.flatMap((field) => {
      const value = isJsonObject(answers) ? getMember(answers, field.key) : undefined;
      const own = childPointer(path, field.key);
      const takesNone = field.type === "note" || field.readOnly || isAutomatic(field);
      if (takesNone || !isAsked(field, own, state)) return [];
      if (field.type === "group") return progressOf(field.fields, value, own, state);
      if (field.type === "repeat" && Array.isArray(value) && value.length > 0) {
        return value.map((row, at) => progressOf(field.fields, row, childPointer(own, at), state));
      }
      if (field.type === "repeat" && state?.rowCountAt(own) === 0) return [];
      return { answered: isAnswered(value) ? 1 : 0, questions: 1 };
    }),
  );
}

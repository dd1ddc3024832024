import type { Configuration, Field } from "../configurations/configuration.ts";
import { imageIds } from "../configurations/image-ids.ts";
import { toInline } from "../editions/inline.ts";
import { layoutOf } from "../editions/layout.ts";
import { placeFields } from "../editions/lineage.ts";
import type { CaseContent } from "../editions/map-case.ts";
import type { JsonObject } from "../json/value.ts";

/** A case as every format gets it: in the newest edition. */
export type ExportedCase = CaseContent & {
  id: string;
  code: string;
  name: string | null;
  status: string;
  version: number;
  revision: number;
  savedEdition: string;
  owner: { id: string; name: string };
  createdAt: string;
  updatedAt: string;
  /** Where photos were asked for: each one's file by its id, or null if it is missing. */
  photos?: Record<string, string | null>;
};

/** Asks for the labels of questions and options in place of their keys and values. */
export type Labels = { language: string | undefined };

/** The newest edition, in which the case and each of its rows also hold their retired answers. */
export type ExportForm = {
  editions: Configuration[];
  newest: Configuration;
  fields: Field[];
  hasRepeats: boolean;
  /** Cases may hold keys or languages that no edition declares. */
  isOpenEnded: boolean;
  answersOf(content: CaseContent): JsonObject;
  imagesOf(content: CaseContent): string[];
};

/** `editions` are oldest first, and `newest` is the last of them. */
export function exportForm(editions: Configuration[], newest: Configuration): ExportForm {
  const layout = layoutOf(editions, newest.edition);
  const fields = layout.scope.inline;
  const inline = { ...newest, fields };
  return {
    editions,
    newest,
    fields,
    hasRepeats: allFields(fields).some(({ type }) => type === "repeat"),
    isOpenEnded: editions.some(takesUndeclared),
    answersOf: (content) => toInline(layout, content),
    imagesOf: (content) => imageIds(inline, toInline(layout, content)),
  };
}

function takesUndeclared({ fields, languages }: Configuration): boolean {
  if (!fields) return true;
  return (
    !languages?.length && allFields(fields).some((one) => one.type === "text" && one.translated)
  );
}

function allFields(fields: Field[]): Field[] {
  return [...placeFields(fields).values()].map(({ field }) => field);
}

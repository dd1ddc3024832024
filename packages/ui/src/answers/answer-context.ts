import { type FormState, type Label, labelText, type Pointer } from "@fieldcase/core";
import { createContext } from "react";
import { plainLabel } from "./plain-label.ts";

export type AnswerSettings = {
  /** The language of labels. */
  language?: string;
  /** Where a photo is found: on the server for staff, in local storage on a phone. */
  imageUrl?: (id: string, size: "thumb" | "large") => string;
  /** The ids, in lower case, of photos that are known not to have arrived. */
  missingImages?: string[];
  showUnanswered?: boolean;
  /** What the form's logic says of the case that is shown. */
  state?: FormState;
  /** Its answers that are no longer asked for. */
  irrelevant?: Set<Pointer>;
};

export const AnswerContext = createContext<AnswerSettings>({});

/** A label as plain text, where the answers that it quotes are not at hand. */
export function plainText(label: Label | undefined, language?: string, fallback = ""): string {
  return plainLabel(labelText(label, language)).replace(/\$\{[^${}]+\}/g, "…") || fallback;
}

/** A question without a label goes by its key. */
export function fieldLabel(field: { key: string; label?: Label }, language?: string): string {
  return plainText(field.label, language, field.key);
}

/** The label with the answers that it quotes, where they are known. */
export function labelAt(
  field: { key: string; label?: Label },
  path: Pointer | undefined,
  { state, language }: AnswerSettings,
): string {
  if (!state || path === undefined) return fieldLabel(field, language);
  return state.fillLabel(path, plainLabel(labelText(field.label, language)), language) || field.key;
}

const languageNames = new Intl.DisplayNames("en", { type: "language" });

export function languageName(code: string): string {
  try {
    return languageNames.of(code) ?? code;
  } catch {
    // A form may name its languages freely, as in "English (en)".
    return code;
  }
}

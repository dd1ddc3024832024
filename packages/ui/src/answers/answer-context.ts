import { type Label, labelText } from "@fieldcase/core";
import { createContext } from "react";

export type AnswerSettings = {
  /** The language of labels. */
  language?: string;
  /** Where a photo is found: on the server for staff, in local storage on a phone. */
  imageUrl?: (id: string, size: "thumb" | "large") => string;
  showUnanswered?: boolean;
};

export const AnswerContext = createContext<AnswerSettings>({});

/** A question without a label goes by its key. */
export function fieldLabel(field: { key: string; label?: Label }, language?: string): string {
  return labelText(field.label, language, field.key);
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

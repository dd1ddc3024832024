import { type Label, labelText, type Pointer } from "@fieldcase/core";
import type { ReactNode } from "react";
import { plainText } from "../../answers/answer-context.ts";
import { plainLabel } from "../../answers/plain-label.ts";
import { useForm } from "../form-context.ts";
import { labelLanguage, languageAttributes } from "../language.ts";
import { useLogic } from "../logic/use-logic.ts";

/** `path` is where the answers that the label quotes are looked up from. */
type Props = { label?: Label; fallback?: string; path?: Pointer };

/** Inline, so that a label in another script reads its own way but lines up with the form. */
export function LabelText({ label, fallback, path = "" }: Props): ReactNode {
  const { language } = useForm();
  const text = plainLabel(labelText(label, language));
  const filled = useLogic(text.includes("${"), (state) => state.fillLabel(path, text, language));
  return (
    <span {...languageAttributes(labelLanguage(label, language))}>
      {(filled ?? plainText(label, language)) || fallback}
    </span>
  );
}

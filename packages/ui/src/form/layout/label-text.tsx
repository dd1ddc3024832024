import { type Label, labelText } from "@fieldcase/core";
import type { ReactNode } from "react";
import { useForm } from "../form-context.ts";
import { labelLanguage, languageAttributes } from "../language.ts";

/** Inline, so that a label in another script reads its own way but lines up with the form. */
export function LabelText({ label, fallback }: { label?: Label; fallback?: string }): ReactNode {
  const { language } = useForm();
  return (
    <span {...languageAttributes(labelLanguage(label, language))}>
      {labelText(label, language, fallback)}
    </span>
  );
}

import type { Configuration } from "@fieldcase/core";
import { createContext, use } from "react";
import type { FormStore } from "./store/form-store.ts";

export type AddImage = (file: File) => Promise<string>;

export type FormSettings = {
  store: FormStore;
  /** Absent around a lone answer, to which no rule applies. */
  configuration?: Configuration;
  /** The language of labels, and the one that translated text is first asked for in. */
  language?: string;
  languages?: string[];
  readOnly?: boolean;
  /** Within a field that is marked as no longer asked. */
  irrelevant?: boolean;
  addImage?: AddImage;
};

export const FormContext = createContext<FormSettings | undefined>(undefined);

export function useForm(): FormSettings {
  const settings = use(FormContext);
  if (!settings) throw new Error("An input needs a CaseForm or an AnswerInput above it.");
  return settings;
}

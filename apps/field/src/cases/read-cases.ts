import type { Case, Configuration, Form } from "@fieldcase/client";
import { labelText } from "@fieldcase/core";
import { client } from "../device/client.ts";

export const readForms = (): Promise<Form[]> => client.configurations();

/** None while nobody is signed in. */
export async function readCases(): Promise<Case[]> {
  return (await client.session()) ? client.cases() : [];
}

export function editionOf(forms: Form[], one: Case): Configuration | undefined {
  const form = forms.find(({ code }) => code === one.configuration);
  return form?.editions.find(({ edition }) => edition === one.edition);
}

export function formTitle({ title, languages, code }: Configuration): string {
  return labelText(title, languages?.[0]) || code;
}

export function caseTitle({ name, code }: Case): string {
  return name ?? code ?? "Unnamed case";
}

export function countCases(count: number): string {
  return count === 1 ? "1 case" : `${count.toLocaleString("en")} cases`;
}

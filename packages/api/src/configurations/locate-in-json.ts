import { isJsonObject, type Json, type Pointer, pointerSteps } from "@fieldcase/core";

export type Location = {
  /** The labels that lead to the question. Empty for the form as a whole. */
  question: string[];
  /** In the file's own terms, such as "Question 4.2, option 3, value". */
  place: string;
  /** In a spreadsheet. Rows count from 1, as they are shown. */
  sheet?: string;
  row?: number;
};

const items: Record<string, string> = {
  options: "option",
  section: "heading",
  languages: "language",
};

/** The form may be malformed in any way, so this trusts no shape. */
export function locateInJson(form: unknown, path: Pointer): Location {
  const steps = pointerSteps(path);
  const question: string[] = [];
  const numbers: number[] = [];
  let node = form;
  while (steps[0] === "fields" && steps.length > 1) {
    if (!isJsonObject(node) || !Array.isArray(node.fields)) break;
    const at = Number(steps.splice(0, 2)[1]);
    node = node.fields[at];
    numbers.push(at + 1);
    const { section, label, key } = isJsonObject(node) ? node : {};
    const names = [
      ...(Array.isArray(section) ? section.map(textOf) : []),
      textOf(label) || textOf(key),
    ];
    question.push(...names.filter((name) => name !== ""));
  }

  const parts = numbers.length > 0 ? [`Question ${numbers.join(".")}`] : ["The form"];
  const [list = "", position] = steps;
  if (position !== undefined && Object.hasOwn(items, list)) {
    parts.push(`${items[list]} ${Number(position) + 1}`);
    steps.splice(0, 2);
  }
  if (steps.length > 0) parts.push(`setting “${textOf(steps.join(" "))}”`);
  return { question, place: parts.join(", ") };
}

/** Cut short, as one huge label would be repeated in every remark below it. */
function textOf(label: Json | undefined): string {
  const text = isJsonObject(label) ? Object.values(label).find(Boolean) : label;
  return typeof text === "string" ? text.slice(0, 120) : "";
}

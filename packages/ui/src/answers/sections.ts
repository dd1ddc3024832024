import type { Field } from "@fieldcase/core";
import { plainText } from "./answer-context.ts";

export type Section = { heading?: string; fields: [Field, ...Field[]] };

/** Splits fields into runs that stand under the same heading at one depth of their trail. */
export function splitSections(fields: Field[], depth: number, language?: string): Section[] {
  const sections: Section[] = [];
  for (const field of fields) {
    const label = field.section?.[depth];
    const heading = label === undefined ? undefined : plainText(label, language);
    const last = sections.at(-1);
    if (last && last.heading === heading) last.fields.push(field);
    else sections.push({ heading, fields: [field] });
  }
  return sections;
}

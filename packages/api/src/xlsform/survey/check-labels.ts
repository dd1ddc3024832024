import { type Field, type Label, labelText } from "@fieldcase/core";
import { type SurveyContext, whyMissing } from "./context.ts";
import { reference } from "./expression-text.ts";
import { placedFields } from "./placed-fields.ts";

const labelColumns = [
  ["label", "label"],
  ["hint", "hint"],
  ["requiredMessage", "required_message"],
  ["constraintMessage", "constraint_message"],
] as const;

// Markdown's emphasis, links and headings, and the tags that ODK allows.
const styling = /\*\*.+\*\*|__[^_]+__|\]\(http|^#+ |<\/(span|b|i|u|p|font)>|<br ?\/?>/im;

/** Warns of what a form's texts cannot show. */
export function checkLabels(fields: Field[], context: SurveyContext): void {
  const all = placedFields(fields).map(({ field }) => field);
  const keys = new Set(all.map(({ key }) => key));
  for (const field of all) pruneReferences(field, keys, context);

  const [styled, ...others] = all.filter(({ label, hint }) =>
    [label, hint].some((text) => styling.test(labelText(text))),
  );
  const row = styled && context.origins.get(styled);
  const where = others.length > 0 ? `, here and in ${others.length} more below` : "";
  if (row) context.report.warn(row.at(), `Markdown and HTML are reduced to plain text${where}.`);
}

function pruneReferences(field: Field, keys: Set<string>, context: SurveyContext): void {
  const row = context.origins.get(field);
  for (const [member, column] of labelColumns) {
    const label = field[member];
    if (label === undefined || !row) continue;
    const lost = new Set<string>();
    field[member] = rewrite(label, (text) =>
      text.replace(reference, (_, inner: string) => {
        const name = inner.trim();
        if (keys.has(name)) return `\${${name}}`;
        lost.add(name);
        return "…";
      }),
    );
    for (const name of lost) {
      const why = whyMissing(name, context);
      context.report.warn(row.at(column), `${why} The text shows “…” in its place.`);
    }
  }
}

function rewrite(label: Label, change: (text: string) => string): Label {
  if (typeof label === "string") return change(label);
  return Object.fromEntries(
    Object.entries(label).map(([language, text]) => [language, change(text)]),
  );
}

import { flagOf, type Row } from "../sheets/row.ts";

// A curly quote between two letters is an apostrophe, and closes nothing.
const singleQuoted = /['‘’‚‛]((?:[^'‘’]|(?<=\p{L})’(?=\p{L}))*)['‘’]/u;
const doubleQuoted = /["“”„‟]([^"“”]*)["“”]/u;
const quoted = new RegExp(`${singleQuoted.source}|${doubleQuoted.source}`, "gu");

export const reference = /\$\{([^{}]*)\}/g;

/** Undoes what a spreadsheet program does to a typed expression. */
export function expressionOf(text: string): string {
  if (/^(yes|no|true|false)$/i.test(text)) return `${flagOf(text)}()`;
  return text
    .replace(quoted, (_, single?: string, double?: string) =>
      single === undefined ? `"${double}"` : `'${single}'`,
    )
    .replace(reference, (_, name: string) => `\${${name.trim()}}`);
}

export function takeExpression(row: Row, column: string): string | undefined {
  const text = row.take(column);
  return text && expressionOf(text);
}

/** The names that may stand for a column of a list. */
export function bareNames(expression: string): string[] {
  const bare = expression.replace(quoted, " ").replace(reference, " ");
  return bare.match(/[\p{L}_][\p{L}\p{M}\p{N}_.-]*/gu) ?? [];
}

/** The lists that an expression looks things up in. */
export function instanceNames(expression: string): string[] {
  return [...expression.matchAll(/instance\s*\(\s*['"]([^'"]*)['"]/g)].flatMap(
    ([, name]) => name ?? [],
  );
}

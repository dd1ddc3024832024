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

/** The names, in lower case, that may stand for a column of a list. */
export function columnNames(expression: string): string[] {
  // Only `pulldata` names its columns in quotes.
  const names = expression.includes("pulldata") ? expression : expression.replace(quoted, " ");
  const bare = names.replace(reference, " ").toLowerCase();
  return bare.match(/[\p{L}_][\p{L}\p{M}\p{N}_.-]*/gu) ?? [];
}

/** The lists that an expression looks things up in. */
export function listNames(expression: string): string[] {
  const calls = expression.matchAll(/(?:instance|pulldata)\s*\(\s*['"]([^'"]*)['"]/g);
  return [...calls].flatMap(([, name]) => name ?? []);
}

const rewrites: [RegExp, string][] = [
  [/<br\s*\/?>/gi, "\n"],
  [/<(span|font|b|i|u|em|strong|p|h[1-6]|su[bp])(?:\s[^<>]*)?>([^<]*)<\/\1>/gi, "$2"],
  // "# of trees" is a count, not a heading.
  [/^#{1,6} +(?!of )/gm, ""],
  [/\[([^[\]\n]+)\]\(([^\s()]+)\)/g, "$1 ($2)"],
  [/(?<![\p{L}\p{N}*{])(\*{1,3})(?=[^\s*])([^*\n]*[^\s*])\1(?![\p{L}\p{N}*}])/gu, "$2"],
  [/(?<![\p{L}\p{N}_{])(_{1,2})(?=[^\s_])([^_\n]*[^\s_])\1(?![\p{L}\p{N}_}])/gu, "$2"],
];

/** A label without the Markdown and HTML that XLSForm styles it with. The result is only text. */
export function plainLabel(text: string): string {
  let plain = text;
  // Styles nest, but not deeply.
  for (let depth = 0; depth < 4 && /[<#*_[]/.test(plain); depth++) {
    for (const [pattern, replacement] of rewrites) plain = plain.replace(pattern, replacement);
  }
  return plain;
}

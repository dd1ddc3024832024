/** The text as a browser's text box holds it, with every line end a line feed. */
export function boxText(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** How many code units two texts share at their start and, beyond those, at their end. */
export function sharedEnds(a: string, b: string): { start: number; end: number } {
  const shortest = Math.min(a.length, b.length);
  let start = 0;
  while (start < shortest && a[start] === b[start]) start++;
  let end = 0;
  while (end < shortest - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  return { start, end };
}

/**
 * Applies what was typed in the box to the stored text, and keeps its line ends. Were they to
 * change, every line would count as edited, and clash with anybody else's edit.
 */
export function editText(stored: string, typed: string): string {
  if (!stored.includes("\r")) return typed;
  const shown = boxText(stored);
  const { start, end } = sharedEnds(shown, typed);
  const units = stored.match(/\r\n|./gs) ?? [];
  const lineEnd = /\r\n?|\n/.exec(stored)?.[0] ?? "\n";
  const edited =
    units.slice(0, start).join("") +
    typed.slice(start, typed.length - end).replaceAll("\n", lineEnd) +
    units.slice(shown.length - end).join("");
  // A lone CR that comes to stand before a lone LF would make one line end of two.
  return boxText(edited) === typed ? edited : typed;
}

/** Where a caret belongs after somebody else's edit has turned `before` into `after`. */
export function movedCaret(before: string, after: string, caret: number): number {
  const { start, end } = sharedEnds(before, after);
  if (caret <= start) return caret;
  if (caret >= before.length - end) return caret + after.length - before.length;
  // Lines changed above and below. Text merges by line, so the caret's own is likely still there.
  const above = before.slice(0, caret).split("\n");
  const row = above.length - 1;
  const line = before.split("\n")[row];
  const lines = after.split("\n");
  const [nearest] = lines
    .flatMap((candidate, at) => (candidate === line ? [at] : []))
    .sort((a, b) => Math.abs(a - row) - Math.abs(b - row));
  if (nearest === undefined) return Math.min(caret, after.length - end);
  return [...lines.slice(0, nearest), above[row]].join("\n").length;
}

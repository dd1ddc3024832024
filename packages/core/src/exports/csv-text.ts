import type { Cell, Row, Table } from "./table.ts";

// Spreadsheets skip blanks before a formula, and Japanese ones also start it with full-width signs.
// An apostrophe is guarded too, so that a reader can remove one from every text that has it.
const needsGuard = /^['\t\r\n]|^[\s\p{Cc}]*[=+\-@＝＋－＠]/u;
const negativeNumber = /^-\d+(\.\d+)?$/;

/** UTF-8 has no unpaired surrogates, and many readers stop at NUL. */
const needsEscape = /[\0\p{Cs}]|_(?=x(?:0000|005F|D[89A-F][\dA-F]{2}))/gu;

/** `_x0000_`, as in XLSX (ECMA-376 part 1, 22.9.2.19). */
export function escapeUnit(unit: string): string {
  return `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
}

/** RFC 4180. Text is always quoted and nothing else is, so empty text differs from no answer. */
export function csvCell(cell: Cell | undefined): string {
  if (typeof cell !== "string") return cell === undefined ? "" : String(cell);
  const guard = needsGuard.test(cell) && !negativeNumber.test(cell) ? "'" : "";
  return `"${guard}${cell.replace(needsEscape, escapeUnit).replaceAll('"', '""')}"`;
}

/** Without the byte-order mark, Excel reads a CSV file in the system's old code page. */
export function csvHeader({ columns }: Table): string {
  return `\ufeff${columns.map(({ name }) => csvCell(name)).join(",")}\r\n`;
}

export function csvLine({ table, cells }: Row): string {
  return `${table.columns.map((column) => csvCell(cells.get(column))).join(",")}\r\n`;
}

import { limits } from "@fieldcase/core";
import { CsvError, parse } from "csv-parse/sync";
import { type LineFault, tooLong } from "./refusals.ts";

export type Row = { line: number; cells: string[] };

/** The rows that are not blank. A quote that is out of place ends them, with a fault. */
export type Rows = { rows: Row[]; faults: LineFault[] };

const delimiters = [",", ";", "\t", "|"];
const linesToHeader = 50;
/** Leaves room for blank rows and notes of several lines, and bounds the parser's time. */
const mostLines = limits.userFileRows * 10;

/** Reads with the delimiter that `sep=` names, or else the first under which there is a header. */
export function readRows(text: string, isHeader: (row: Row) => boolean): Rows | undefined {
  const all = text.replaceAll("\x1a", "").split(/\r{0,2}\n|\r/);
  const lines = all.slice(0, all.findLastIndex((line) => /[^\s,;|"]/.test(line)) + 1);
  if (lines.length > mostLines) throw tooLong();

  const named = /^"?sep=([^"])/i.exec(lines[0] ?? "")?.[1];
  const top = lines.slice(0, linesToHeader);
  for (const delimiter of named ? [named, ...delimiters] : delimiters) {
    // Line by line, so that a stray quote in a title cannot hide the header.
    const at = top.findIndex((line) => split([line], delimiter, 1).rows.some(isHeader));
    if (at >= 0) return split(lines.slice(at), delimiter, at + 1);
  }
  return undefined;
}

function split(lines: string[], delimiter: string, firstLine: number): Rows {
  const rows: Row[] = [];
  let line = firstLine;
  try {
    parse(lines.join("\n"), {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      on_record(cells, { lines: linesRead }) {
        if (cells.some((cell) => cell.trim() !== "")) rows.push({ line, cells });
        line = firstLine + linesRead;
        return null;
      },
    });
    return { rows, faults: [] };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { rows, faults: [{ line, message: strayQuote }] };
  }
}

export const strayQuote = 'A quotation mark (") is not closed, or text follows it.';

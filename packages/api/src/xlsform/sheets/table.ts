import { quote, type Report } from "../report.ts";
import { columnLetter, type Sheet } from "../workbook/read-sheets.ts";
import { type Column, columnsOf, fold, type Headers } from "./headers.ts";
import { Row } from "./row.ts";

export type Table = { columns: Column[]; rows: Row[] };

const maxRowsAboveHeader = 30;

/** The rows under a sheet's header, which must have the `needed` columns. */
export function tableOf(
  sheet: Sheet | undefined,
  headers: Headers,
  needed: string[],
  report: Report,
): Table {
  const header = sheet && findHeader(sheet, headers);
  if (!header) return { columns: [], rows: [] };
  const { columns, number: headerRow } = header;
  const named = [...columns.values()];
  const missing = needed.filter((name) => !named.some((column) => column.name === name));
  if (missing.length > 0) {
    const message = `The header row has no column ${missing.map(quote).join(" and no ")}.`;
    report.error({ sheet: sheet.name, row: headerRow }, message);
    return { columns: [], rows: [] };
  }
  // The row just above may only explain the columns. One further up has rows of its own.
  const earlier = header.above.slice(0, -1).find((one) => hasAll(one.columns, needed));
  if (earlier && needed.length > 0) {
    report.error(
      { sheet: sheet.name, row: headerRow },
      `Row ${earlier.number} is a header too, with other columns. Keep one header, above all rows.`,
    );
  }
  for (const { message, ...spot } of sheet.faults) {
    report.warn({ sheet: sheet.name, ...spot }, message);
  }

  const columnAt = (at: number): Column => {
    const column = columns.get(at) ?? { header: columnLetter(at) };
    columns.set(at, column);
    return column;
  };
  const rows = [...sheet.cells]
    .filter(([number]) => number > headerRow)
    .map(
      ([number, cells]) =>
        new Row(
          sheet.name,
          number,
          [...cells].map(([at, text]) => [columnAt(at), text]),
        ),
    )
    // A header is often repeated where two sheets were pasted together.
    .filter(({ cells }) => cells.length < 2 || cells.some(([{ header }, text]) => header !== text));
  return { columns: named, rows };
}

/** The row with most known headers, as a title or instructions may stand above it. */
function findHeader(sheet: Sheet, headers: Headers) {
  const candidates = [...sheet.cells].slice(0, maxRowsAboveHeader).map(([number, cells]) => {
    const columns = columnsOf(cells, headers);
    const names = new Set([...columns.values()].flatMap(({ name }) => name ?? []));
    return { number, columns, known: names.size };
  });
  const [best] = candidates.toSorted((one, other) => other.known - one.known);
  return best && { ...best, above: candidates.slice(0, candidates.indexOf(best)) };
}

function hasAll(columns: Map<number, Column>, needed: string[]): boolean {
  return needed.every((name) => [...columns.values()].some((column) => column.name === name));
}

const mediaHeader = /^(media|image|big.?image|audio|video)\b/i;

/** One warning for each column with cells that nothing took. */
export function warnOfUntaken(rows: Row[], report: Report): void {
  const cells = rows.flatMap((row) => row.untaken.map((column) => ({ row, column })));
  for (const [{ header, name }, ignored] of Map.groupBy(cells, ({ column }) => column)) {
    const [first, ...others] = ignored.map(({ row }) => row);
    if (!first) continue;
    let reason = "Fieldcase does not use this column";
    if (mediaHeader.test(header)) reason = "Pictures, sound and video are not shown in a form";
    else if (fold(header) === "publickey") reason = "Answers are not encrypted with a form's key";
    else if (name) reason = "This column does not apply here, or repeats another";
    const listed = others.slice(0, 20).map(({ number }) => number);
    const rest = others.length > listed.length ? ` and ${others.length - listed.length} more` : "";
    const also = `, here and in ${others.length > 1 ? "rows" : "row"} ${listed.join(", ")}${rest}`;
    const spot = { ...first.at(), column: header, question: others.length ? [] : first.question };
    report.warn(spot, `${reason}. It was ignored${others.length > 0 ? also : ""}.`);
  }
}

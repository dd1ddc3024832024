import * as xlsx from "@e965/xlsx";
import * as codePages from "@e965/xlsx/dist/cpexcel";
import { damaged, locked, Refusal } from "../refusal.ts";
import { cellFault, cellText } from "./cell-text.ts";
import { unzipParts } from "./unzip.ts";

/** The text of the cells that have any, by row number and then by column index, both rising. */
export type Cells = Map<number, Map<number, string>>;

export type Sheet = {
  name: string;
  cells: Cells;
  faults: { row: number; column: string; message: string }[];
};

export type Workbook = { sheetNames: string[]; sheets: Sheet[] };

type Parse = (options: xlsx.ParsingOptions) => xlsx.WorkBook;

// Excel 95 wrote text in the code page of its machine.
xlsx.set_cptable(codePages);

/** Reads the sheets that `isWanted` picks by name, or the only one. */
export async function readSheets(
  bytes: Buffer,
  isWanted: (name: string) => boolean,
): Promise<Workbook> {
  try {
    const parse = await parserOf(bytes);
    const sheetNames = parse({ bookSheets: true }).SheetNames;
    const wanted = sheetNames.length === 1 ? sheetNames : sheetNames.filter(isWanted);
    // Without stubs, a formula that has no result would vanish.
    const book = parse({
      sheets: wanted,
      sheetStubs: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
    });
    const date1904 = Boolean(book.Workbook?.WBProps?.date1904);
    return { sheetNames, sheets: wanted.map((name) => sheetOf(name, book.Sheets[name], date1904)) };
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(/password|encrypt/i.test(String(error)) ? locked : damaged);
  }
}

async function parserOf(bytes: Buffer): Promise<Parse> {
  if (bytes.toString("latin1", 0, 2) === "PK") {
    const parts = xlsx.CFB.utils.cfb_new();
    for (const [name, content] of await unzipParts(bytes)) {
      xlsx.CFB.utils.cfb_add(parts, name, content, { unsafe: true });
    }
    // The package exports this function, but its types leave it out.
    const { parse_zip } = xlsx as unknown as {
      parse_zip(parts: unknown, options: xlsx.ParsingOptions): xlsx.WorkBook;
    };
    return (options) => parse_zip(parts, options);
  }
  const container = xlsx.CFB.read(bytes, { type: "buffer" });
  const holds = (stream: string): boolean => Boolean(xlsx.CFB.find(container, stream));
  // Excel wraps an encrypted .xlsx file in the container that .xls files use.
  if (holds("EncryptedPackage")) throw new Refusal(locked);
  if (!holds("Workbook") && !holds("Book")) {
    throw new Refusal("is an Office file, but no Excel workbook. Save the form as .xlsx.");
  }
  return (options) => xlsx.read(bytes, options);
}

/** Walks the cells that exist: a sheet may declare a million rows and hold a hundred. */
function sheetOf(name: string, source: xlsx.WorkSheet | undefined, date1904: boolean): Sheet {
  if (!source) throw new Refusal(damaged);
  const cells: Cells = new Map();
  const faults: Sheet["faults"] = [];
  for (const [address, cell] of Object.entries(source)) {
    if (address.startsWith("!")) continue;
    const { r, c } = xlsx.utils.decode_cell(address);
    if (!isOnSheet({ r, c })) throw new Refusal(damaged);
    const message = cellFault(cell);
    if (message) faults.push({ row: r + 1, column: columnLetter(c), message });
    const text = message ? "" : cellText(cell, date1904);
    if (text) cells.set(r + 1, (cells.get(r + 1) ?? new Map()).set(c, text));
  }
  for (const merge of source["!merges"] ?? []) fillDown(cells, merge);
  return {
    name,
    faults,
    cells: new Map(inOrder(cells).map(([at, row]) => [at, new Map(inOrder(row))])),
  };
}

/** SheetJS takes any address as it finds it. Excel's sheets end at XFD1048576. */
function isOnSheet({ r, c }: xlsx.CellAddress): boolean {
  return r >= 0 && r < 2 ** 20 && c >= 0 && c < 2 ** 14;
}

/** A cell merged over several rows, such as a list's name, holds for each that has content. */
function fillDown(cells: Cells, { s: first, e: last }: xlsx.Range): void {
  const text = cells.get(first.r + 1)?.get(first.c);
  if (text === undefined) return;
  if (!isOnSheet(last)) throw new Refusal(damaged);
  for (let at = first.r + 1; at <= last.r; at++) cells.get(at + 1)?.set(first.c, text);
}

function inOrder<Value>(map: Map<number, Value>): [number, Value][] {
  return [...map].sort(([one], [other]) => one - other);
}

export function columnLetter(index: number): string {
  return xlsx.utils.encode_col(index);
}

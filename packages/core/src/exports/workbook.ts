import { rowOf } from "./list-tables.ts";
import { head, longTextsTable } from "./names.ts";
import { cellXml, columnLetters, headerXml, sheetEnd, sheetStart } from "./sheet-xml.ts";
import { type Cell, type Column, factColumn, type Row, type Table } from "./table.ts";

export const excelLimits = {
  rows: 1_048_576,
  columns: 16_384,
  cellLength: 32_767,
  /** Keeps a sheet's XML under the 4 GiB that a zip without extensions can hold. */
  sheetLength: 2 ** 30,
};

export type Sheet<Out> = { name: string; out: Out };

/** As many of a table's columns as a sheet can hold, and the sheet that their rows now go to. */
type Strip<Out> = { columns: Column[]; sheet: Sheet<Out>; rows: number; length: number };

const continued = ` [… whole text in ${longTextsTable}]`;

/** Spreads tables over as many sheets as Excel's limits take, and writes each sheet's XML. */
export class Workbook<Out extends { write(xml: string): void }> {
  readonly #strips = new Map<Table, Strip<Out>[]>();
  readonly #sheets = new Map<Table, Sheet<Out>[]>();
  readonly #openOut: () => Out;
  readonly #limits: typeof excelLimits;
  readonly #letters: string[] = [];
  readonly #longTexts: Table = {
    name: longTextsTable,
    path: "",
    columns: ["sheet", "cell", "part", "text"].map(factColumn),
  };

  constructor(tables: Table[], openOut: () => Out, limits = excelLimits) {
    this.#openOut = openOut;
    this.#limits = limits;
    for (const table of [...tables, this.#longTexts]) this.#sheets.set(table, []);
    for (const table of tables) this.#stripsOf(table);
  }

  get sheets(): Sheet<Out>[] {
    return [...this.#sheets.values()].flat();
  }

  add({ table, cells }: Row): void {
    for (const strip of this.#stripsOf(table)) {
      if (strip.rows >= this.#limits.rows || strip.length >= this.#limits.sheetLength) {
        Object.assign(strip, this.#startStrip(table, strip.columns));
      }
      this.#writeRow(strip, (column) => cells.get(column), cellXml);
    }
  }

  finish(): void {
    for (const { out } of this.sheets) out.write(sheetEnd);
  }

  #stripsOf(table: Table): Strip<Out>[] {
    const known = this.#strips.get(table);
    if (known) return known;
    // Every strip starts with the column that tells rows apart, so that they can be joined again.
    const [key, width] = [table.columns.slice(0, 1), this.#limits.columns - 1];
    const strips: Strip<Out>[] = [];
    for (let from = 1; from < table.columns.length; from += width) {
      strips.push(this.#startStrip(table, [...key, ...table.columns.slice(from, from + width)]));
    }
    this.#strips.set(table, strips);
    return strips;
  }

  #startStrip(table: Table, columns: Column[]): Strip<Out> {
    const sheets = this.#sheets.get(table) ?? [];
    const name = sheets.length === 0 ? table.name : `${table.name} (${sheets.length + 1})`;
    const strip = { columns, sheet: { name, out: this.#openOut() }, rows: 0, length: 0 };
    sheets.push(strip.sheet);
    strip.sheet.out.write(sheetStart);
    this.#writeRow(
      strip,
      ({ name }) => name,
      (address, cell) => headerXml(address, `${cell}`),
    );
    return strip;
  }

  #writeRow(
    strip: Strip<Out>,
    cellOf: (column: Column) => Cell | undefined,
    toXml: typeof cellXml,
  ): void {
    const row = ++strip.rows;
    let xml = `<row r="${row}">`;
    for (const [at, column] of strip.columns.entries()) {
      const cell = cellOf(column);
      if (cell === undefined) continue;
      this.#letters[at] ??= columnLetters(at);
      const address = `${this.#letters[at]}${row}`;
      const isTooLong = typeof cell === "string" && cell.length > this.#limits.cellLength;
      xml += toXml(
        address,
        isTooLong ? this.#setAside(strip.sheet, address, cell) : cell,
        column.type,
      );
    }
    strip.length += xml.length;
    strip.sheet.out.write(`${xml}</row>`);
  }

  /** Writes a text to the sheet of long texts, in parts, and gives what its own cell shows. */
  #setAside({ name }: Sheet<Out>, address: string, text: string): string {
    const { cellLength } = this.#limits;
    for (let rest = text, number = 1; rest !== ""; number++) {
      const part = head(rest, cellLength);
      this.add(rowOf(this.#longTexts, [name, address, number, part]));
      rest = rest.slice(part.length);
    }
    return head(text, cellLength - continued.length) + continued;
  }
}

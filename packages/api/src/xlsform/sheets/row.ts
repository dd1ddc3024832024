import type { Spot } from "../report.ts";
import type { Column } from "./headers.ts";

/** A row under its headers. It remembers which cells were taken, so that none is lost in silence. */
export class Row {
  readonly sheet: string;
  readonly number: number;
  readonly cells: [Column, string][];
  /** The labels that lead to the row's question. */
  question: string[] = [];
  readonly #taken = new Set<Column>();

  constructor(sheet: string, number: number, cells: [Column, string][]) {
    this.sheet = sheet;
    this.number = number;
    this.cells = cells;
  }

  /** Looks without taking. */
  peek(name: string): string | undefined {
    return this.#cell(name)?.[1];
  }

  take(name: string): string | undefined {
    const [column, text] = this.#cell(name) ?? [];
    if (column) this.takeColumn(column);
    return text;
  }

  takeColumn(column: Column): void {
    this.#taken.add(column);
  }

  /** For a row that is accounted for as a whole. */
  takeAll(): void {
    for (const [column] of this.cells) this.takeColumn(column);
  }

  get untaken(): Column[] {
    return this.cells.map(([column]) => column).filter((column) => !this.#taken.has(column));
  }

  at(name?: string): Spot {
    const column = name && (this.#cell(name)?.[0].header ?? name);
    return { sheet: this.sheet, row: this.number, column, question: this.question };
  }

  #cell(name: string): [Column, string] | undefined {
    return this.cells.find(([column]) => column.name === name);
  }
}

/** `undefined` for anything but a yes or a no. */
export function flagOf(text: string | undefined): boolean | undefined {
  if (/^(yes|y|true|true\(\)|1)$/i.test(text ?? "")) return true;
  return /^(no|n|false|false\(\)|0)$/i.test(text ?? "") ? false : undefined;
}

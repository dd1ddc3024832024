import type { Option } from "@fieldcase/core";
import { quote, type Report } from "../report.ts";
import type { Languages } from "./languages.ts";
import type { Row } from "./row.ts";

type Context = {
  languages: Languages;
  report: Report;
  /** What the form's expressions may name. Other columns are not kept. */
  columnNames: Set<string>;
  allowsDuplicates: boolean;
};

/** The lists of a sheet. One is read when it is first used, so that unused ones raise no remarks. */
export class ChoiceLists {
  /** The rows of the lists that were used. */
  readonly usedRows: Row[] = [];
  readonly #rows: Map<string | undefined, Row[]>;
  readonly #options = new Map<Row[], Option[]>();
  readonly #context: Context;

  constructor(rows: Row[], context: Context) {
    this.#context = context;
    this.#rows = Map.groupBy(rows, (row) => row.take("list_name"));
    for (const row of this.#rows.get(undefined) ?? []) {
      context.report.warn(row.at(), "This row names no list, and was left out.");
    }
  }

  find(name: string): Option[] | undefined {
    const isNamesake = (known?: string): boolean => known?.toLowerCase() === name.toLowerCase();
    const rows = this.#rows.get(name) ?? [...this.#rows].find(([known]) => isNamesake(known))?.[1];
    if (!rows) return undefined;
    const options = this.#options.get(rows) ?? this.#read(rows);
    this.#options.set(rows, options);
    return options.length > 0 ? options : undefined;
  }

  #read(rows: Row[]): Option[] {
    const { languages, report, allowsDuplicates } = this.#context;
    const firsts = new Map<string, { row: Row; label: string }>();
    return rows.flatMap((row) => {
      const value = row.take("name");
      if (value === undefined) {
        report.warn(row.at(), "This choice has no name, and was left out.");
        return [];
      }
      this.usedRows.push(row);
      const option = { value, label: languages.take(row, "label") ?? value };
      const label = JSON.stringify(option.label);
      const first = firsts.get(value) ?? { row, label };
      firsts.set(value, first);
      const repeated = `The list has ${quote(value)} in row ${first.row.number} already.`;
      if (first.row !== row && !allowsDuplicates) {
        const advice = "Rename one, or set allow_choice_duplicates to yes in the settings.";
        report.error(row.at("name"), `${repeated} ${advice}`);
      } else if (first.label !== label) {
        report.warn(
          row.at("name"),
          `${repeated} An answer cannot tell them apart, so both have that row's label.`,
        );
      }
      return { ...option, attributes: this.#attributesOf(row) };
    });
  }

  #attributesOf(row: Row): Option["attributes"] {
    const attributes = row.cells.flatMap(([column, text]) => {
      const name = column.header.toLowerCase();
      if (column.name || !this.#context.columnNames.has(name)) return [];
      row.takeColumn(column);
      return [[name, text] as const];
    });
    return attributes.length > 0 ? Object.fromEntries(attributes) : undefined;
  }
}

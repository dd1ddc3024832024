import type { Option } from "@fieldcase/core";
import { quote, type Report } from "../report.ts";
import type { Languages } from "./languages.ts";
import type { Row } from "./row.ts";

type Context = {
  languages: Languages;
  report: Report;
  /** The bare names in the form's expressions: only the columns that they name are kept. */
  words: string[];
  allowsDuplicates: boolean;
};

/** The lists of a sheet. One is read when it is first used, so that unused ones raise no remarks. */
export class ChoiceLists {
  /** The rows of the lists that were used. */
  readonly usedRows: Row[] = [];
  readonly #rows: Map<string | undefined, Row[]>;
  readonly #options = new Map<Row[], Option[]>();
  readonly #spellings: Map<string, string[]>;
  readonly #context: Context;

  constructor(rows: Row[], context: Context) {
    this.#context = context;
    this.#rows = Map.groupBy(rows, (row) => row.take("list_name"));
    this.#spellings = Map.groupBy(context.words, (word) => word.toLowerCase());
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

  /** Spelt as the expressions spell them, so that a header's letter case does not matter. */
  #attributesOf(row: Row): Option["attributes"] {
    const attributes = row.cells.flatMap(([column, text]) => {
      const spellings = column.name ? [] : (this.#spellings.get(column.header.toLowerCase()) ?? []);
      if (spellings.length > 0) row.takeColumn(column);
      return spellings.map((spelling) => [spelling, text] as const);
    });
    return attributes.length > 0 ? Object.fromEntries(attributes) : undefined;
  }
}

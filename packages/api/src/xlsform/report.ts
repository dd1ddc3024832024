import type { Remark } from "../configurations/form-file.ts";
import type { Location } from "../configurations/locate-in-json.ts";

export type Spot = { sheet: string; row: number; column?: string; question?: string[] };

const maxRemarks = 1000;

/** What the author is told: errors stop the import, and warnings say what it leaves out. */
export class Report {
  readonly #errors: Remark[] = [];
  readonly #warnings: Remark[] = [];

  error(spot: Spot, message: string): void {
    this.#errors.push({ ...locationOf(spot), message });
  }

  warn(spot: Spot, message: string): void {
    this.#warnings.push({ ...locationOf(spot), message });
  }

  get errors(): Remark[] {
    return inReadingOrder(this.#errors);
  }

  get warnings(): Remark[] {
    return inReadingOrder(this.#warnings);
  }
}

export function locationOf({ sheet, row, column, question = [] }: Spot): Location {
  const place = `Sheet ${quote(sheet)}, row ${row}${column ? `, column ${quote(column)}` : ""}`;
  return { question, place, sheet, row };
}

/** Cut short, as a cell can hold pages of text. */
export function quote(text: string): string {
  return `“${text.length > 80 ? `${text.slice(0, 80).toWellFormed()}…` : text}”`;
}

function inReadingOrder(remarks: Remark[]): Remark[] {
  const sheets = [...new Set(remarks.map(({ sheet }) => sheet))];
  const rank = ({ sheet }: Remark): number =>
    /survey/i.test(sheet ?? "") ? -1 : sheets.indexOf(sheet);
  const sorted = remarks.toSorted((a, b) => rank(a) - rank(b) || (a.row ?? 0) - (b.row ?? 0));
  const firstUnlisted = sorted[maxRemarks];
  if (!firstUnlisted) return sorted;
  const message = `${sorted.length - maxRemarks} more, from here on, are not listed.`;
  return [...sorted.slice(0, maxRemarks), { ...firstUnlisted, message }];
}

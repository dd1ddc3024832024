import { csvCell } from "../exports/csv-text.ts";

type Line = { email: string; name: string; role: string; link: string; expiresAt: string };

const columns = ["email", "name", "role", "link", "expiresAt"] as const;

/** For a mail merge. A name such as `=1+1` stays text in a spreadsheet. */
export function invitationsCsv(lines: Line[]): string {
  const rows = [columns, ...lines.map((line) => columns.map((column) => line[column]))];
  return `\ufeff${rows.map((cells) => `${cells.map(csvCell).join(",")}\r\n`).join("")}`;
}

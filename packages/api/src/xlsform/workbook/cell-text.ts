import { type CellObject, SSF } from "@e965/xlsx";

/** What a cell means as text, whichever type the spreadsheet program gave it. */
export function cellText({ t: type, v: value, z: format }: CellObject, date1904: boolean): string {
  if (type === "z") return "";
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value !== "number") return tidy(String(value ?? ""));
  const moment = typeof format === "string" && momentText(value, format, date1904);
  // A spreadsheet shows 15 digits, so 0.1 + 0.2 is 0.3 to its author.
  return moment || String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
}

/** Why a cell has no value to read, if that is so. */
export function cellFault({ t: type, v: value, f: formula }: CellObject): string | undefined {
  if (type === "e") return "This cell shows a spreadsheet error, and was read as empty.";
  // SheetJS gives a stub or 0 for a formula that was saved without its result.
  if (formula !== undefined && (type === "z" || value === 0)) {
    return "This cell's formula was saved without a result, or with 0, and was read as empty. Type the value in its place.";
  }
  return undefined;
}

function tidy(text: string): string {
  return text
    .normalize("NFC")
    .replace(/\r\n?/g, "\n")
    .replace(/[\ufeff\u2060]|^[\u200b\u200e\u200f]|[\u200b\u200e\u200f]$/g, "")
    .replace(/[^\S\n]+/g, " ")
    .trim();
}

/** In ISO 8601, so that the result does not depend on the author's locale. */
function momentText(serial: number, format: string, date1904: boolean): string | undefined {
  const parts = SSF.is_date(format) && SSF.parse_date_code(serial, { date1904 });
  if (!parts) return undefined;
  const two = (part: number): string => String(part).padStart(2, "0");
  const date = [parts.y, parts.m, parts.d].map(two).join("-");
  const time = [parts.H, parts.M, parts.S].map(two).join(":");
  if (serial < 1) return time;
  return Number.isInteger(serial) ? date : `${date}T${time}`;
}

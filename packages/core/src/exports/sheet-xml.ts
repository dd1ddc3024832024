import { escapeUnit } from "./csv-text.ts";
import type { Cell, Column } from "./table.ts";

/** Places in `cellXfs` of `stylesXml`. */
const styles = { header: 1, quoted: 2, date: 3 };

export const xmlDeclaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const spreadsheetNamespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

export const stylesXml = `${xmlDeclaration}<styleSheet xmlns="${spreadsheetNamespace}">
<numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="4">
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1" quotePrefix="1"/>
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1"/>
<xf numFmtId="164" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

/** The header stays in view, and columns are wide enough for a date. */
export const sheetStart =
  `${xmlDeclaration}<worksheet xmlns="${spreadsheetNamespace}"><sheetViews><sheetView workbookViewId="0">` +
  '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
  '<sheetFormatPr baseColWidth="16" defaultRowHeight="15"/><sheetData>';
export const sheetEnd = "</sheetData></worksheet>";

// A parser would turn a bare carriage return into a line feed.
const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;" };

/** What XML 1.0 forbids or reads as markup, and text that looks like one of the escapes. */
const needsEscape = /[&<>\p{Cs}\ufffe\uffff]|[^\t\n -\u{10ffff}]|_(?=[xX][\dA-Fa-f]{4})/gu;

function textXml(address: string, text: string, style?: number): string {
  const escaped = text.replace(needsEscape, (unit) => entities[unit] ?? escapeUnit(unit));
  const styled = style ? ` s="${style}"` : "";
  return `<c r="${address}"${styled} t="inlineStr"><is><t xml:space="preserve">${escaped}</t></is></c>`;
}

export function headerXml(address: string, name: string): string {
  return textXml(address, name, styles.header);
}

/** Before this day Excel's calendar is wrong, as it takes 1900 for a leap year. */
const firstDate = "1900-03-01";
const dayZero = Date.UTC(1899, 11, 30);

export function cellXml(address: string, cell: Cell, type: Column["type"]): string {
  if (typeof cell === "boolean") return `<c r="${address}" t="b"><v>${Number(cell)}</v></c>`;
  if (typeof cell === "number") {
    // Excel keeps fifteen digits, and would show zeros for the rest.
    const isTooLong = Number.isInteger(cell) && Number(cell.toPrecision(15)) !== cell;
    return isTooLong
      ? textXml(address, `${cell}`, styles.quoted)
      : `<c r="${address}"><v>${cell}</v></c>`;
  }
  if (type === "date" && cell >= firstDate) {
    const days = (Date.parse(cell) - dayZero) / 86_400_000;
    return `<c r="${address}" s="${styles.date}"><v>${days}</v></c>`;
  }
  // Text is never a formula. The style keeps it so after somebody has edited the cell.
  return textXml(address, cell, /^\p{L}/u.test(cell) ? undefined : styles.quoted);
}

/** A for 0, and AA for 26. */
export function columnLetters(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetters(Math.floor(index / 26) - 1) + letter;
}

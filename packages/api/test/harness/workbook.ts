import * as xlsx from "@e965/xlsx";

/** Rows from a table with `|` between its cells. `@age` stands for a reference to `age`. */
export function rowsOf(table) {
  const lines = table.trim().split("\n");
  return lines.map((line) => line.split("|").map((cell) => expression(cell.trim()) || null));
}

/** Spares the tests the escapes that `${age}` needs in JavaScript. */
export function expression(text) {
  return text.replace(/@(\w+)/g, (_, name) => `\${${name}}`);
}

/** A sheet is a table as text, or rows of values. `edit` gets the workbook before it is saved. */
export function workbook(sheets, { bookType = "xlsx", edit = (_book) => {} } = {}) {
  const book = xlsx.utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) {
    const sheet = xlsx.utils.aoa_to_sheet(typeof rows === "string" ? rowsOf(rows) : rows);
    xlsx.utils.book_append_sheet(book, sheet, name);
  }
  edit(book);
  return xlsx.write(book, { type: "buffer", bookType, compression: true });
}

/** The same archive with one part replaced. */
export function withPart(bytes, path, change) {
  const zip = xlsx.CFB.read(bytes, { type: "buffer" });
  const content = Buffer.from(xlsx.CFB.find(zip, path).content).toString();
  xlsx.CFB.utils.cfb_add(zip, path, Buffer.from(change(content)));
  return Buffer.from(xlsx.CFB.write(zip, { fileType: "zip", type: "buffer", compression: true }));
}

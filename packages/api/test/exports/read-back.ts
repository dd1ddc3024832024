// Reads exports as docs/exports.md tells a reader to, with libraries that did not write them.
import * as xlsx from "@e965/xlsx";
import { parse } from "csv-parse/sync";
import { unzipSync } from "fflate";
import { succeeded } from "../harness/index.ts";

export async function exported(client, code, query) {
  const answer = await client.get(`/exports/${code}?${query}`);
  succeeded(answer);
  return answer.bytes;
}

export function unzip(bytes): Record<string, Buffer> {
  return Object.fromEntries(
    Object.entries(unzipSync(bytes)).map(([name, file]) => [name, Buffer.from(file)]),
  );
}

const undoGuard = (text) =>
  text
    .replace(/^'/, "")
    .replace(/_x(0000|005F|D[89A-F][\dA-F]{2})_/g, (_, hex) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    );

export function readCsv(bytes): Record<string, unknown>[] {
  const cast = (text, { quoting }) =>
    quoting ? undoGuard(text) : text === "" ? undefined : JSON.parse(text);
  return parse(bytes, { bom: true, columns: true, cast });
}

export function csvTables(bytes) {
  const files = Object.entries(unzip(bytes)).filter(([name]) => name.endsWith(".csv"));
  return Object.fromEntries(files.map(([name, file]) => [name.slice(0, -4), readCsv(file)]));
}

export function readWorkbook(bytes): xlsx.WorkBook {
  return xlsx.read(bytes, { cellNF: true });
}

export function xlsxTables(bytes) {
  const { Sheets } = readWorkbook(bytes);
  const rowsOf = (sheet) => xlsx.utils.sheet_to_json<Record<string, string>>(sheet);
  for (const sheet of Object.values(Sheets)) {
    for (const cell of Object.values(sheet))
      if (cell.z?.startsWith("yyyy")) Object.assign(cell, { t: "s", v: cell.w, z: undefined });
  }
  for (const { sheet, cell, part, text } of rowsOf(Sheets._long_texts)) {
    Sheets[sheet][cell].v = (Number(part) === 1 ? "" : Sheets[sheet][cell].v) + text;
  }
  return Object.fromEntries(Object.entries(Sheets).map(([name, sheet]) => [name, rowsOf(sheet)]));
}

export function readLines(bytes) {
  return bytes
    .toString()
    .trimEnd()
    .split(/[\n\r\u0085\u2028\u2029]/)
    .map((line) => JSON.parse(line));
}

/** The answers in a row of the first table, and in the rows that are linked to it. */
function answersInTables(fields, tables, row) {
  return rebuild(fields, row, "", (parent, path, trail) => {
    const isIn = (one) => one.path === `${trail}${path}/${one.column}`;
    const rows = tables[tables._columns.find(isIn)?.table] ?? [];
    return rows.filter(({ _parent }) => _parent === (parent._key ?? parent._id));
  });
}

function answersInFeature(fields, { properties }) {
  return rebuild(fields, properties, "", (parent, path) => parent[path] ?? []);
}

function rebuild(fields, row, trail, rowsOf) {
  const membersAt = (members, prefix) =>
    unlessEmpty(
      members.map((field) => [
        field.key,
        answerAt(field, prefix + field.key.replaceAll("/", "~1")),
      ]),
    );
  const partsAt = (path) =>
    unlessEmpty(
      Object.entries(row)
        .filter(([name]) => name.startsWith(`${path}/`))
        .map(([name, cell]) => [name.slice(path.length + 1), cell]),
    );

  function answerAt(field, path) {
    if (field.type === "group") return membersAt(field.fields, `${path}/`);
    if (field.type === "geopoint" || field.translated) return partsAt(path);
    if (field.type !== "repeat")
      return row[path] === undefined ? undefined : fromCell(field, row[path]);
    const rows = rowsOf(row, path, trail).map((inner) => ({
      ...(inner._row_id && { _id: inner._row_id }),
      ...rebuild(field.fields, inner, `${trail}${path}/`, rowsOf),
    }));
    return rows.length > 0 ? rows : undefined;
  }
  return membersAt(fields, "");
}

function fromCell({ type, options }, cell) {
  if (type === "geometry") return JSON.parse(cell);
  if (type === "integer") return Number(cell);
  if (type !== "choices") return cell;
  const items = [...cell.matchAll(/("(?:[^"\\]|\\.)*"|[^;"]+)(?:; |$)/g)].map(([, item]) =>
    item.startsWith('"') ? JSON.parse(item) : item,
  );
  return items.map((item) => options.find(({ value }) => String(value) === item).value);
}

function unlessEmpty(entries) {
  const given = entries.filter(([, value]) => value !== undefined);
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

/** For each format, the answers of every case. */
export const answerReaders = {
  csv: (fields, bytes) => allIn(fields, csvTables(bytes)),
  xlsx: (fields, bytes) => allIn(fields, xlsxTables(bytes)),
  geojson: (fields, bytes) =>
    JSON.parse(bytes).features.map((one) => answersInFeature(fields, one)),
  jsonl: (_, bytes) => readLines(bytes).map(({ data }) => data),
};

function allIn(fields, tables) {
  return Object.values<object[]>(tables)[0].map((row) => answersInTables(fields, tables, row));
}

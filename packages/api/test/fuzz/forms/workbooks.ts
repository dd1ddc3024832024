import * as xlsx from "@e965/xlsx";
import { unzipSync, zipSync } from "fflate";
import { rowsOf, workbook } from "../../harness/workbook.ts";
import { mutateBytes } from "../mutation/bytes.ts";
import { editText, numberTexts, oddKeys, oddText } from "../mutation/texts.ts";
import { repeatedly } from "../mutation/values.ts";
import { anyExpression } from "./grammar.ts";

const sheets = {
  survey: rowsOf(`
    type                           | name    | label::English (en) | label::fr | required | relevant | constraint | calculation | default | parameters | choice_filter | repeat_count | appearance
    start                          | moment
    text                           | name    | Name | Nom | yes | | | | | rows=3 | | | multiline
    integer                        | n       | Trees of @name | | @span > 1 | | . > 0 | | 1
    range                          | span    | Span | | | | | | | start=0 end=9 step=0.5
    date                           | day     | Day | | | | | | today()
    time                           | hour    | Hour | | | | | | 14:30:00
    select_one kinds or_other      | one     | Kind | | | | | | a | | kind = 'x'
    select_multiple kinds          | many    | Kinds | | | @n > 1 | | | a b
    select_one_external places     | place   | Place
    begin group                    | group   | Wall | | | | | | | | | | field-list
    text                           | inner   | Inner
    end group
    geopoint                       | site    | Site | | | | | | 46 7 0 0
    geoshape                       | outline | Outline
    image                          | photo   | Photo
    begin repeat                   | rows    | Rows | | | | | | | | | @n
    decimal                        | x       | Height
    end repeat
    note                           | advice  | In all @total
    calculate                      | total   | | | | | | sum(@x) + pulldata('kinds', 'kind', 'name', @one)`),
  choices: rowsOf(`
    list_name | name | label::English (en) | label::fr | kind
    kinds     | a    | Apple               | Pomme     | x
    kinds     | b    | Pear                | Poire     | x
    kinds     | 3    | Plum                |           | y`),
  external_choices: rowsOf("list_name | name | label \n places | hill | Hill"),
  settings: rowsOf(`
    form_id | form_title | version | default_language | instance_name    | allow_choice_duplicates | visibility
    groves  | Groves     | 1       | English (en)     | concat(@name, 1) | no                      | team`),
};

const words = [
  ...["begin repeat", "end repeat", "begin group", "end group", "select_one", "select_one a.csv"],
  ...["acknowledge", "geotrace", "datetime", "end", "today", "audit", "rank kinds", "one_other"],
  ...["hint", "trigger", "read_only", "disabled", "moved_from", "constraint_message::fr", "label"],
  ...["bind::relevant", "media::image", "label::", "start=1e308 end=-1e308 step=1e-320"],
  ...oddKeys.flatMap((key) => [key, `label::${key}`, `label::a (${key})`, `select_one ${key}`]),
];

function oddCell(random, cell, rows) {
  const number = Number(random.pick(numberTexts));
  const format = random.pick(["General", "yyyy-mm-dd", "h:mm", "[h]:mm:ss", "yyyy h:mm", "0%"]);
  const value = random.pick([
    () => editText(random, String(cell ?? "")),
    () => oddText(random),
    () => random.pick(words),
    () => random.pick(random.pick(rows).concat("")),
    () => anyExpression(random),
    () => ({ t: "n", v: Number.isFinite(number) ? number : 60, z: format }),
    () => random.pick([null, true, { t: "e", v: 0x17 }, { t: "s", v: "", f: "A1" }]),
  ])();
  // No spreadsheet holds more in a cell.
  return typeof value === "string" ? value.slice(0, 32_767) : value;
}

function mutateSheets(random, given) {
  const name = random.pick(["survey", "survey", "survey", ...Object.keys(given)]);
  const rows = given[name];
  const at = random.below(rows.length);
  const row = Array.from({ length: 14 }, (_, column) => rows[at]?.[column] ?? null);
  const column = random.below(random.pick([2, 4, (rows[0]?.length ?? 0) + 1]));
  const changed = random.pick([
    ...Array(7).fill(() =>
      rows.with(at, row.toSpliced(column, 1, oddCell(random, row[column], rows))),
    ),
    () => (rows.length > 1 ? rows.toSpliced(at, 1) : [[]]),
    () => rows.toSpliced(random.below(rows.length), 0, ...Array(random.pick([1, 1, 40])).fill(row)),
    () => rows.map((cells) => cells.toSpliced(column, 1)),
  ])();
  return { ...given, [name]: changed };
}

export function withMutatedCells(random) {
  const bookType = random.pick(["xlsx", "xls"]);
  const mutated = repeatedly(random, sheets, mutateSheets);
  const merge = random.pick(["A2:A4", "B3:C9", "A1:A2"]);
  const edit = (book) => {
    if (random.chance(0.1)) book.Sheets.survey["!merges"] = [xlsx.utils.decode_range(merge)];
  };
  return workbook(mutated, { bookType, edit });
}

const clean = { xlsx: workbook(sheets), xls: workbook(sheets, { bookType: "xls" }) };

const markup = [
  ...['<c r="XFD1048576"><v>1</v></c>', '<c r="A0"/>', '<c r="__proto__" t="s"><v>9999</v></c>'],
  ...['<row r="4294967296">', '<c t="d"><v>x</v></c>', '<c s="999"><v>1e999</v></c>', "<![CDATA["],
  ...['<mergeCells><mergeCell ref="A2:A1048576"/></mergeCells>', "&#0;", "&#xD800;", "_xD800_"],
];

function mutateXml(random, bytes) {
  const xml = Buffer.from(bytes).toString();
  const inOne = (pattern, change) => {
    const chosen = random.below([...xml.matchAll(pattern)].length);
    let at = 0;
    return Buffer.from(xml.replace(pattern, (found) => (at++ === chosen ? change(found) : found)));
  };
  return random.pick([
    () => inOne(/\d+(?=["<])/g, () => random.pick(numberTexts)),
    () => inOne(/(?<==")[^"]*/g, () => oddText(random)),
    () => inOne(/<[^>]*>/g, (tag) => random.pick(["", tag + tag])),
    () => inOne(/<(?=row|c |\/)/g, () => `${random.pick(markup)}<`),
    () => mutateBytes(random, Buffer.from(bytes)),
  ])();
}

/** A changed byte in an archive only fails its checksum, so most changes are made inside a part. */
export function withMutatedXlsxBytes(random) {
  if (random.chance(0.2)) return repeatedly(random, clean.xlsx, mutateBytes);
  const parts = unzipSync(clean.xlsx);
  const names = Object.keys(parts);
  const name = random.pick(random.chance(0.6) ? names.filter((one) => /sheet\d/.test(one)) : names);
  if (random.chance(0.03)) delete parts[name];
  else parts[name] = repeatedly(random, parts[name], mutateXml);
  return Buffer.from(zipSync(parts, { level: 0 }));
}

export const withMutatedXlsBytes = (random) => repeatedly(random, clean.xls, mutateBytes);

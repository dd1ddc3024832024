import * as xlsx from "@e965/xlsx";
import { expect, test } from "vitest";
import { decodeForm } from "../../src/configurations/form-file.ts";
import { readXlsform } from "../../src/xlsform/read-xlsform.ts";
import { expressionOf } from "../../src/xlsform/survey/expression-text.ts";
import { rowsOf, withPart, workbook } from "../harness/workbook.ts";
import { converted, matching } from "./converted.ts";

const clean = {
  survey: rowsOf(`
    type             | name | label::English (en) | required | relevant    | default
    select_one sizes | size | Size of the café    | yes      |             | 1
    begin group      | more | More                |          | @size = '2'
    date             | day  | Day                 |          |             | 2026-03-31
    time             | hour | Hour                |          |             | 14:30:00
    end group`),
  choices: rowsOf("list_name | name | label \n sizes | 1 | Small \n sizes | 2 | Large"),
  settings: rowsOf("form_id \n cafes"),
};
const firstSheet = "/xl/worksheets/sheet1.xml";

const eachSheet = (change) =>
  workbook(Object.fromEntries(Object.entries(clean).map(([name, rows]) => change(name, rows))));
const eachCell = (change) =>
  eachSheet((name, rows) => [
    name,
    rows.map((row, r) => row.map((cell, c) => cell && change(cell, r, c))),
  ]);
const withCells = (sheet, cells) =>
  workbook(clean, { edit: (book) => Object.assign(book.Sheets[sheet], cells) });

test.each([
  ["the format of Excel 97", workbook(clean, { bookType: "xls" })],
  [
    "sheet names in capitals and spaces",
    eachSheet((name, rows) => [` ${name.toUpperCase()} `, rows]),
  ],
  [
    "headers and types in capitals",
    eachCell((cell, r, c) =>
      r === 0 || (c === 0 && cell !== "cafes") ? cell.toUpperCase() : cell,
    ),
  ],
  [
    "stray and non-breaking spaces",
    eachCell((cell) => `\u00a0${cell.replaceAll(" ", " \u00a0")}\t\u200b`),
  ],
  ["decomposed accents", eachCell((cell) => cell.normalize("NFD"))],
  ["curly quotes", eachCell((cell) => cell.replace("'2'", "‘2’"))],
  [
    "blank rows and columns",
    eachSheet((name, rows) => [name, rows.flatMap((row) => [[" "], [null, ...row]])]),
  ],
  [
    "a title above each header",
    eachSheet((name, rows) => [
      name,
      [["Café survey"], ["Name", "Ana"], ...rows].filter((_, at) => at !== 1 || name === "survey"),
    ]),
  ],
  ["a header that is repeated", workbook({ ...clean, survey: [...clean.survey, clean.survey[0]] })],
  ["other sheets", workbook({ "Read me": "type | name \n text | stray", ...clean })],
  ["numbers as cells", eachCell((cell) => (/^\d$/.test(cell) ? Number(cell) : cell))],
  [
    "a boolean, a date and a time as cells",
    withCells("survey", {
      D2: { t: "b", v: true },
      F4: { t: "n", v: 46112, z: "dd/mm/yyyy" },
      F5: { t: "n", v: 14.5 / 24, z: "h:mm AM/PM" },
    }),
  ],
  ["a formula", withCells("survey", { C3: { t: "s", v: "More", f: "PROPER(B3)" } })],
  [
    "a list's name merged over its rows",
    withCells("choices", { A3: undefined, "!merges": [xlsx.utils.decode_range("A2:A3")] }),
  ],
  [
    "a declared range of a billion cells",
    withPart(workbook(clean), firstSheet, (xml) =>
      xml.replace(/ref="A1:F6"/, 'ref="A1:AMJ1048576"'),
    ),
  ],
])("a file with %s gives the same form and edition as a clean one", async (_how, bytes) => {
  const { form } = await converted(clean);
  expect(await converted(bytes)).toEqual({ form, fields: form.fields, warnings: [] });
});

test.each([
  ["a = ‘yes’ or b = “no”", `a = 'yes' or b = "no"`],
  ["a = 'yes’ or b = ‘no'", "a = 'yes' or b = 'no'"],
  ["concat(‘l’eau’, ’’)", "concat('l’eau', '')"],
  [`'the “best” one'`, `'the “best” one'`],
])("the quotes of %s are straightened, but not those inside its texts", (typed, meant) => {
  expect(expressionOf(typed)).toBe(meant);
});

test("an extra column, an error and a formula without a result are each named", async () => {
  const bytes = withCells("survey", {
    "!ref": "A1:G6",
    G2: { t: "s", v: "Ask Ana" },
    C3: { t: "e", v: 0x17 },
  });
  // As a script saves a formula, with no program to work it out.
  const unworked = '<c r="C4"><f>PROPER(B4)</f><v></v></c>';
  const { warnings } = await converted(
    withPart(bytes, firstSheet, (xml) => xml.replace(/<c r="C4".*?<\/c>/, unworked)),
  );
  expect(warnings).toEqual(
    matching(/^survey 2: .*not use this column/, /^survey 3: .*error/, /^survey 4: .*formula/),
  );
});

function officeFile(stream) {
  const container = xlsx.CFB.utils.cfb_new();
  xlsx.CFB.utils.cfb_add(container, stream, Buffer.alloc(64));
  return xlsx.CFB.write(container, { type: "buffer" });
}

/** Declares another unpacked size for the first sheet, in the archive's directory. */
function declaring(size) {
  const bytes = workbook(clean);
  bytes.writeUInt32LE(size, bytes.lastIndexOf(firstSheet.slice(1)) - 22);
  return bytes;
}

const longList = Array.from({ length: 2000 }, (_, at) => ["all", `c${at}`, "x".repeat(100)]);
const selects = Array.from({ length: 100 }, (_, at) => ["select_one all", `q${at}`]);

test.each([
  ["is damaged or cut short", workbook(clean).subarray(0, 2000)],
  ["is damaged or cut short", workbook(clean, { bookType: "xls" }).subarray(0, 700)],
  ["is damaged or cut short", declaring(100)],
  ...['r="1"', 'r="A0"', 'r="XFE1"'].map((address) => [
    "is damaged or cut short",
    withPart(workbook(clean), firstSheet, (xml) => xml.replace('r="B1"', address)),
  ]),
  [
    "is damaged or cut short",
    withPart(
      withCells("survey", { "!merges": [xlsx.utils.decode_range("A2:A3")] }),
      firstSheet,
      (xml) => xml.replace("A2:A3", "A2:A99999999999"),
    ),
  ],
  ["unpacks to more than 64 MiB", declaring(2 ** 31)],
  [
    "has more than 500,000 filled cells",
    withPart(workbook(clean), firstSheet, (xml) =>
      xml.replace("</row>", `${"<c><v>1</v></c>".repeat(500_000)}</row>`),
    ),
  ],
  ["is protected by a password", officeFile("EncryptedPackage")],
  ["is an Office file, but no Excel workbook", officeFile("WordDocument")],
  ["has no sheet named “survey”", workbook({ Sheet1: "a", Sheet2: "b" })],
  ["has no questions", workbook({ survey: "type | name" })],
  [
    "makes a configuration of more than 20 MiB",
    workbook({ survey: [["type", "name"], ...selects], choices: [clean.choices[0], ...longList] }),
  ],
])("a file that %s is refused in those words", async (words, bytes) => {
  await expect(decodeForm({ name: "form.json", bytes })).rejects.toThrow(`form.json ${words}`);
});

test("a sheet without its header says which column is missing", async () => {
  const { errors } = await converted({ survey: "kind | name \n text | a" });
  expect(errors).toEqual(["survey 1: The header row has no column “type”."]);
});

test("a file that takes too long or too much memory is given up, and the next is read", async () => {
  const rows = Array.from({ length: 20_000 }, (_, at) => ["text", `q${at}`, `Question ${at}`]);
  const file = {
    name: "big.xlsx",
    bytes: workbook({ survey: [["type", "name", "label"], ...rows] }),
  };
  await expect(readXlsform(file, { seconds: 0.01, mebibytes: 512 })).rejects.toThrow(
    "0.01 seconds",
  );
  await expect(readXlsform(file, { seconds: 100, mebibytes: 32 })).rejects.toThrow(
    "32 MiB of memory",
  );
  expect((await decodeForm({ name: "a", bytes: workbook(clean) })).form.code).toBe("cafes");
});

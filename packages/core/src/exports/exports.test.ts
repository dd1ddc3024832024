import { expect, test } from "vitest";
import { exportForm } from "./export-form.ts";
import { geometryOf } from "./geometry.ts";
import { tableNamer } from "./names.ts";
import { columnLetters } from "./sheet-xml.ts";
import { factColumn } from "./table.ts";
import { Tables } from "./tables.ts";
import { excelLimits, Workbook } from "./workbook.ts";

function tablesOf(fields) {
  const configuration = { code: "plots", edition: "1", title: "Plots", fields };
  return new Tables(exportForm([configuration], configuration));
}

test("a table beyond Excel's rows and columns goes on in further sheets that share its key", () => {
  const table = { name: "plots", path: "", columns: ["key", "a", "b", "c"].map(factColumn) };
  const openOut = () => ({
    xml: "",
    write(xml) {
      this.xml += xml;
    },
  });
  const workbook = new Workbook([table], openOut, { ...excelLimits, rows: 3, columns: 3 });
  for (const row of [1, 2, 3]) {
    workbook.add({
      table,
      cells: new Map(table.columns.map((column) => [column, `${column.name}${row}`])),
    });
  }

  const cellsIn = (xml) =>
    [...xml.matchAll(/ r="(\w+)"[^>]*><is><t[^>]*>(\w+)/g)]
      .map(([, at, text]) => `${at}=${text}`)
      .join(" ");
  expect(workbook.sheets.map(({ name, out }) => [name, cellsIn(out.xml)])).toEqual([
    ["plots", "A1=key B1=a C1=b A2=key1 B2=a1 C2=b1 A3=key2 B3=a2 C3=b2"],
    ["plots (2)", "A1=key B1=c A2=key1 B2=c1 A3=key2 B3=c2"],
    ["plots (3)", "A1=key B1=a C1=b A2=key3 B2=a3 C2=b3"],
    ["plots (4)", "A1=key B1=c A2=key3 B2=c3"],
  ]);
  expect([25, 26, 701, 702, excelLimits.columns - 1].map(columnLetters)).toEqual([
    "Z",
    "AA",
    "ZZ",
    "AAA",
    "XFD",
  ]);
});

test("a table's name suits a sheet and a file, and differs from every other", () => {
  const long = "household_members_over_eighteen";
  expect(
    ["Forêt", "FORÊT", "../a:b[1]?", "'x'", "History", "nul", "_columns", long, `${long}_2`].map(
      tableNamer(),
    ),
  ).toEqual([
    "Forêt",
    "FORÊT_2",
    "_a_b_1_",
    "_x_",
    "History_2",
    "nul_2",
    "_columns_2",
    "household_members_over_ei",
    "household_members_over__2",
  ]);
});

test("no question shares a column's name with another, or with a fact", () => {
  const [table] = tablesOf(
    ["_code", "age", "Age", "Age (2)"].map((key) => ({ key, type: "text" })),
  ).list();
  expect(table.columns.slice(-4).map(({ name }) => name)).toEqual([
    "_code (2)",
    "age",
    "Age (2)",
    "Age (2) (2)",
  ]);
});

test("undeclared keys beyond the limit share one column of JSON", () => {
  const tables = tablesOf(undefined);
  const data = Object.fromEntries(Array.from({ length: 2002 }, (_, at) => [`day${at}`, at]));
  const exported = { id: "1", code: "plots_1", owner: { name: "Ana" }, data } as never;
  tables.survey(exported);
  const [{ columns }] = tables.list();
  const [{ cells }] = tables.rowsOf(exported);
  expect(columns.slice(-2).map((column) => [column.name, cells.get(column)])).toEqual([
    ["day1999", 1999],
    ["_other", '{"day2000":2000,"day2001":2001}'],
  ]);
});

const point = (...coordinates) => ({ type: "Point", coordinates });
const clockwise = [
  [0, 0],
  [0, 1],
  [1, 1],
  [0, 0],
];
const line = { type: "LineString", coordinates: clockwise };

test.each([
  [
    "points in rows",
    [{ lat: 2, lon: 1 }, point(3, 4)],
    {
      type: "MultiPoint",
      coordinates: [
        [1, 2],
        [3, 4],
      ],
    },
  ],
  [
    "a Feature",
    [
      { type: "Feature", geometry: line },
      { type: "Feature", geometry: null },
    ],
    line,
  ],
  [
    "mixed kinds",
    [point(3, 4), line],
    { type: "GeometryCollection", geometries: [point(3, 4), line] },
  ],
  [
    "a clockwise outline",
    [{ type: "Polygon", coordinates: [clockwise, clockwise] }],
    { type: "Polygon", coordinates: [clockwise.toReversed(), clockwise] },
  ],
])("%s become one geometry of RFC 7946", (_, answers, geometry) => {
  const data = { rows: answers.map((at) => ({ at })) };
  expect(geometryOf([{ path: "rows/at", label: "" }], data)).toEqual(geometry);
});

test("a note that an app sent as null is no answer", () => {
  const tables = tablesOf([
    { key: "intro", type: "note" },
    { key: "trees", type: "repeat", fields: [{ key: "tip", type: "note" }] },
  ]);
  const paths = tables.list().flatMap(({ columns }) => columns.map(({ path }) => path));
  const data = { intro: null, trees: [{ tip: null }] };
  const rows = [...tables.rowsOf({ id: "a", owner: { name: "Ada" }, edition: "1", data })];
  expect(rows.map(({ table }) => table.name)).toEqual(["plots", "trees"]);
  expect(paths.filter((path) => !path.startsWith("_"))).toEqual([]);
});

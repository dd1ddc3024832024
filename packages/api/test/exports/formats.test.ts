import { expect, test } from "vitest";
import { startServer } from "../harness/index.ts";
import { fullOrchard, oldOrchards, orchards, square, wells } from "./forms.ts";
import {
  answerReaders,
  csvTables,
  exported,
  readCsv,
  readLines,
  readWorkbook,
  unzip,
  xlsxTables,
} from "./read-back.ts";

async function twoEditions() {
  const server = await startServer({ configurations: [oldOrchards] });
  const phone = await server.phone();
  await phone.create("orchards", {
    title: "Old orchard",
    fence: "Wire",
    visits: [{ day: "2020-01-01" }, { day: "2020-02-02", weather: "Hail" }],
    pests: [{ kind: "Moth" }],
  });
  await server.import(orchards);
  await phone.create("orchards", fullOrchard);
  return (query) => exported(phone, "orchards", query);
}

test("an independent reader gets every answer of two editions back from each format", async () => {
  const get = await twoEditions();
  const moved = {
    site: { name: "Old orchard" },
    visits: [{ day: "2020-01-01" }, { day: "2020-02-02" }],
  };
  for (const [format, read] of Object.entries(answerReaders)) {
    expect
      .soft(read(orchards.fields, await get(`format=${format}`)), format)
      .toEqual([moved, fullOrchard]);
  }

  for (const tables of [csvTables(await get("format=csv")), xlsxTables(await get("format=xlsx"))]) {
    expect(tables.orchards[0]).toMatchObject({
      _code: "orchards_1",
      _saved_edition: "1",
      "_retired/fence": "Wire",
    });
    expect(tables.visits[1]).toMatchObject({
      _row: 2,
      day: "2020-02-02",
      "_retired/weather": "Hail",
    });
    expect(tables.retired_pests).toMatchObject([{ _parent: tables.orchards[0]._id, kind: "Moth" }]);
    expect(tables._columns.map(({ path }) => path)).not.toContain("intro");
  }
  expect(JSON.parse(String(await get("format=geojson"))).features[0].properties).toMatchObject({
    "_retired/fence": "Wire",
    "_retired/pests": [{ kind: "Moth" }],
    visits: [{}, { "_retired/weather": "Hail" }],
  });
  expect(readLines(await get("format=jsonl"))[0]).toMatchObject({
    edition: "2",
    savedEdition: "1",
    retired: { fence: "Wire", visits: [{}, { weather: "Hail" }], pests: [{ kind: "Moth" }] },
  });
});

test("in a spreadsheet text stays text, headers and labels too, and numbers stay numbers", async () => {
  const get = await twoEditions();
  const files = unzip(await get("format=csv&labels=true"));
  const [cases, visits] = [String(files["orchards.csv"]), String(files["visits.csv"])];
  expect(cases).toMatch(/^\ufeff"_id",/);
  for (const cell of [`"'@Story (en)"`, `"'=SUM(A1); Other [007]; Clay"`, ",-5,", `"Côte d'Or"`])
    expect(cases).toContain(cell);
  for (const text of ["=1+1", "+x", "@x", "-x", "\tTab", " =1", "'quoted"])
    expect(visits).toContain(`,"'${text}",`);

  const bytes = await get("format=xlsx");
  const cells = Object.values(readWorkbook(bytes).Sheets).flatMap((sheet) => Object.values(sheet));
  expect(cells.filter(({ f, v }) => f || v?.length > 32_767)).toEqual([]);
  for (const [v, t] of [
    ["=1+1", "s"],
    ["007", "s"],
    [-5, "n"],
    ["9007199254740991", "s"],
    [false, "b"],
    [43_524, "n"],
  ]) {
    expect(cells).toContainEqual(expect.objectContaining({ v, t }));
  }
  // The reader above forgives what Excel's parser does not.
  for (const xml of Object.values(unzip(bytes)))
    expect(String(xml)).not.toMatch(/[^\t\n -\ufffc\u{10000}-\u{10ffff}]/u);
});

test("labels come in the chosen language, and no two questions or options share one", async () => {
  const get = await twoEditions();
  expect(csvTables(await get("format=csv&language=fr")).orchards).toMatchObject([
    { "Fence (retired)": "Wire" },
    {
      "Nom [site/name]": "Côte d'Or",
      "Nom [site~1name]": "Another question",
      "Gate (lat)": -6.25,
      Sol: "Other [-9]",
      soils: "Mêlé; Other [007]; Argile",
    },
  ]);
  expect(readLines(await get("format=jsonl&language=fr"))[1].data).toEqual({
    ...fullOrchard,
    soil: "Other [-9]",
    soils: ["Mêlé", "Other [007]", "Argile"],
  });
});

test("a feature lies at the case's first place, or at the one that is asked for", async () => {
  const get = await twoEditions();
  const geometries = async (query) =>
    JSON.parse(String(await get(`format=geojson&${query}`))).features.map(
      ({ geometry }) => geometry,
    );
  expect(await geometries("")).toEqual([null, { type: "Point", coordinates: [35.5, -6.25, 1200] }]);
  expect(await geometries("geometry=site/outline")).toEqual([null, square]);
  expect(await geometries("geometry=visits/lab/samples/spot")).toEqual([
    null,
    { type: "Point", coordinates: [2, 1] },
  ]);
});

test("a form without repeats gives a plain CSV file, with its header even if there is no case", async () => {
  const server = await startServer({ configurations: [wells] });
  const phone = await server.phone();
  const empty = await phone.get("/exports/wells?format=csv");
  expect(Object.fromEntries(empty.headers)).toMatchObject({
    "content-type": "text/csv; charset=utf-8",
    "content-disposition": 'attachment; filename="wells-2031-03-03.csv"',
    "export-cases": "0",
  });
  expect(empty.text).toMatch(/^\ufeff"_id",.*,"name","depth","photo"\r\n$/);
  expect(JSON.parse(String(await exported(phone, "wells", "format=geojson"))).features).toEqual([]);

  const { id } = await phone.create("wells", { name: "North", depth: null });
  const at = "2031-03-03T09:00:00.000Z";
  expect(readCsv(await exported(phone, "wells", "format=csv"))).toEqual([
    {
      _id: id,
      _code: "wells_1",
      _name: "North",
      _status: "draft",
      _version: 1,
      _revision: 1,
      _saved_edition: "1",
      _owner: phone.user.name,
      _created_at: at,
      _updated_at: at,
      name: "North",
    },
  ]);
});

test("a configuration without fields gets a column for each key, and keeps them once it has fields", async () => {
  const server = await startServer({ configurations: [{ code: "diary", edition: "1" }] });
  const phone = await server.phone();
  const first = JSON.parse(
    '{"__proto__": 1, "_id": "mine", "at": {"lat": 1, "lon": 2}, "tags": [1, {}]}',
  );
  await phone.create("diary", first);
  await phone.create("diary", { at: "home", AT: null, "": {} });

  expect(readLines(await exported(phone, "diary", "format=jsonl"))[0].data).toEqual(first);
  const rows = readCsv(await exported(phone, "diary", "format=csv"));
  expect(rows).toMatchObject([
    { "_id (2)": "mine", "at/lat": 1, "at/lon": 2, tags: "[1,{}]" },
    { at: "home", "AT (2)": "null", '""': "{}" },
  ]);
  expect(String(await exported(phone, "diary", "format=csv"))).toContain(',"__proto__",');
  const { features } = JSON.parse(String(await exported(phone, "diary", "format=geojson")));
  expect(features[0].geometry).toEqual({ type: "Point", coordinates: [2, 1] });

  await server.import({ code: "diary", edition: "2", fields: [{ key: "at", type: "text" }] });
  expect(xlsxTables(await exported(phone, "diary", "format=xlsx")).diary).toMatchObject([
    { "_retired/at/lat": 1, "_retired/_id": "mine", "_retired/tags": "[1,{}]" },
    { at: "home" },
  ]);
});

test("a translated answer gets a column for each language, also where the form lists none", async () => {
  const fields = [{ key: "story", type: "text", translated: true, label: "Story" }];
  const server = await startServer({ configurations: [{ code: "tales", edition: "1", fields }] });
  const phone = await server.phone();
  await phone.create("tales", { story: { sw: "Hadithi" } });
  await phone.create("tales", { story: { de: "Märchen" } });
  expect(readCsv(await exported(phone, "tales", "format=csv"))).toMatchObject([
    { "story/sw": "Hadithi" },
    { "story/de": "Märchen" },
  ]);
  expect(readCsv(await exported(phone, "tales", "format=csv&labels=true"))[0]).toMatchObject({
    "Story (sw)": "Hadithi",
  });
});

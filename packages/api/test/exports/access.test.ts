import { mkdir, rm } from "node:fs/promises";
import { expect, test } from "vitest";
import { casePath, startServer, succeeded } from "../harness/index.ts";
import { formWith, photo } from "../harness/pictures.ts";
import { orchards, wells } from "./forms.ts";
import { csvTables, exported, readCsv, readLines, unzip, xlsxTables } from "./read-back.ts";

test("an export holds the cases that the caller may read and that pass the list's filters", async () => {
  const server = await startServer({ configurations: [{ ...wells, visibility: "public" }] });
  const [ana, ben, reviewer] = [
    await server.phone(),
    await server.phone(),
    await server.phone("reviewer"),
  ];
  const north = await ana.create("wells", { name: "North", depth: 1 });
  await ben.create("wells", { name: "Forêt" });
  await ana.delete(casePath(await ana.create("wells", { name: "Gone" })));
  const submitted = succeeded(await ana.step("submit", north)).case;
  const published = succeeded(await reviewer.step("publish", submitted)).case;
  server.clock.advance("1h");
  await ana.patch(published, { name: "North again", depth: 2 });
  const names = async (client, query = "") =>
    readCsv(await exported(client, "wells", `format=csv&${query}`)).map(({ name }) => name);

  expect(await names(ana)).toEqual(["North again"]);
  expect(await names(ben, `owner=${ana.user.id}`)).toEqual([]);
  expect(await names(ben, "deleted=true")).toEqual([]);
  expect(await names(reviewer)).toEqual(["North again", "Forêt"]);
  expect(await names(reviewer, "q=foret")).toEqual(["Forêt"]);
  expect(await names(reviewer, "since=2031-03-03T09:30:00Z")).toEqual(["North again"]);
  expect(await names(reviewer, "status=submitted")).toEqual([]);
  expect(await names(reviewer, "deleted=true")).toEqual(["Gone"]);
  expect(readLines(await exported(reviewer, "wells", "format=jsonl&version=active"))).toMatchObject(
    [
      {
        name: "North",
        status: "active",
        version: 1,
        revision: 3,
        updatedAt: published.updatedAt,
        data: { depth: 1 },
      },
    ],
  );
  expect((await server.appOnly().get("/exports/wells?format=csv")).status).toBe(401);
});

test("an export is recorded in the audit log, and one that is refused says why", async () => {
  const server = await startServer({ configurations: [orchards] });
  const phone = await server.phone();
  await phone.create("orchards", { site: { name: "Hill" } });
  for (const [path, status, detail] of [
    ["orchards", 400, "format"],
    ["orchards?format=pdf", 400, "xlsx"],
    ["orchards?format=csv&language=de", 400, "It has: en, fr."],
    ["orchards?format=geojson&geometry=soil", 400, "It has: site/gate, site/outline"],
    ["orchards?format=csv&q=%00", 400, "NUL"],
    ["forests?format=csv", 404, 'no configuration "forests"'],
  ]) {
    expect((await phone.get(`/exports/${path}`)).body).toMatchObject({
      status,
      detail: expect.stringContaining(String(detail)),
    });
  }
  expect(
    (await phone.request("HEAD", "/exports/orchards?format=csv")).headers.get("content-type"),
  ).toBe("application/zip");
  await exported(phone, "orchards", "format=xlsx&q=hill&photos=true");

  const { events } = await server.operator.audit.list({ action: "configuration.exported" });
  expect(events).toMatchObject([
    {
      actor: { id: phone.user.id },
      detail: { configuration: "orchards", format: "xlsx", search: "hill", photos: true, cases: 1 },
    },
  ]);
  expect(server.services.exportsUnderWay.size).toBe(0);
});

test("photos come as originals that the table points to, and the others are said to be missing", async () => {
  const server = await startServer({ configurations: [orchards] });
  const [phone, stranger] = [await server.phone(), await server.phone()];
  const upload = async (client, bytes) =>
    succeeded(await client.post("/images", formWith(bytes))).id;
  const lost = await upload(phone, await photo());
  await rm(server.imageDirectory, { recursive: true });
  await mkdir(server.imageDirectory);
  const original = await photo();
  const [own, foreign, awaited] = [
    await upload(phone, original),
    await upload(stranger, await photo()),
    crypto.randomUUID(),
  ];
  const visits = [own.toUpperCase(), foreign, awaited, lost].map((picture) => ({ picture }));
  await phone.create("orchards", { photo: own, visits });
  const file = `photos/orchards_1/${own}.jpg`;
  const cells = [file, ...[foreign, awaited, lost].map((id) => `missing: ${id}`)];
  const get = (format) => exported(phone, "orchards", `format=${format}&photos=true`);

  const sheets = unzip(await get("xlsx"));
  expect(Object.keys(sheets)).toEqual([file, "orchards.xlsx"]);
  expect(sheets[file].equals(original)).toBe(true);
  for (const tables of [csvTables(await get("csv")), xlsxTables(sheets["orchards.xlsx"])]) {
    expect(tables.orchards[0].photo).toBe(file);
    expect(tables.visits.map(({ picture }) => picture)).toEqual(cells);
  }
  expect(
    JSON.parse(String(unzip(await get("geojson"))["orchards.geojson"])).features[0].properties
      .photo,
  ).toBe(file);
  expect(readLines(unzip(await get("jsonl"))["orchards.jsonl"])[0].photos).toEqual({
    [own]: file,
    [foreign]: null,
    [awaited]: null,
    [lost]: null,
  });
});

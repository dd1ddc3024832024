// biome-ignore-all lint/suspicious/noTemplateCurlyInString: this is how expressions name answers
import { expect, test } from "vitest";
import { casePath, startServer, succeeded } from "./harness/index.ts";

const number = (key, more = {}) => ({ key, type: "integer", ...more });
const crop = (value, season) => ({ value, label: value, attributes: { season } });

/** A small made-up form: garden beds. */
const beds = {
  code: "beds",
  edition: "1",
  title: "Garden beds",
  fields: [
    number("length", { constraint: ". < 100", constraintMessage: "No bed is that long." }),
    number("width"),
    number("area", { calculation: "${length} * ${width}" }),
    { key: "season", type: "text" },
    {
      key: "crop",
      type: "choice",
      options: [crop("rice", "wet"), crop("millet", "dry")],
      choiceFilter: "season = ${season}",
    },
    number("canals", { relevant: "${season} = 'wet'", required: true, constraint: ". > 0" }),
    { key: "reason", type: "text", requiredIf: "${width} > 10" },
    { key: "ended", type: "datetime", stamp: "end" },
  ],
};

async function scene(data = { length: 2, width: 3 }) {
  const server = await startServer({ configurations: [beds] });
  const phone = await server.phone("member", { name: "Phone" });
  const tablet = await server.phone(phone.user, { name: "Tablet" });
  return { server, phone, tablet, bed: await phone.create("beds", data) };
}

test("a new case gets its calculations back, and repeating it is still a repeat", async () => {
  const { phone } = await scene();
  const body = { id: crypto.randomUUID(), data: { length: 4, width: 5, area: 1 } };
  const first = await phone.post("/cases/beds", body);
  expect(first.body.case.data).toEqual({ length: 4, width: 5, area: 20 });
  const again = await phone.post("/cases/beds", body);
  expect([again.status, again.body]).toEqual([201, first.body]);

  const right = await phone.post("/cases/beds", { ...body, data: first.body.case.data });
  expect([right.status, right.body.case.data]).toEqual([201, undefined]);
  const other = await phone.post("/cases/beds", { ...body, data: { length: 5, width: 4 } });
  expect(other.body.code).toBe("case_exists");
});

test("edits to two inputs of one calculation merge, and the later end stamp wins", async () => {
  const { phone, tablet, bed } = await scene();
  const ended = "2026-05-01T09:00:00Z";
  await tablet.upload(bed, { length: 4, width: 3, area: 12, ended });
  const earlier = "2026-05-01T11:00:00+03";
  const { body } = await phone.upload(bed, { length: 2, width: 5, area: 10, ended: earlier });
  expect(body.outcome).toBe("merged");
  expect(body.case.data).toEqual({ length: 4, width: 5, area: 20, ended });

  const later = "2026-05-01T08:00:00-0200";
  const third = await phone.upload(bed, { length: 2, width: 3, ended: later });
  expect(third.body.case.data).toEqual({ length: 4, width: 5, area: 20, ended: later });
});

test.each([{}, { area: 99 }])("a calculation sent as %j is no edit", async (sent) => {
  const { phone, bed } = await scene();
  const { body } = await phone.upload(bed, { length: 2, width: 3, ...sent });
  expect(body).toMatchObject({ outcome: "unchanged", case: { revision: 1, data: { area: 6 } } });
});

test("resolving and reverting recalculate", async () => {
  const { phone, tablet, bed } = await scene();
  await tablet.patch(bed, { length: 4 });
  const { body: refused } = await phone.patch(bed, { length: 5, area: 15 });
  expect(refused.conflicts.map(({ path }) => path)).toEqual(["/length"]);
  const resolved = await phone.post(casePath(bed, `/held-edits/${refused.heldEditId}/resolve`), {
    revision: refused.case.revision,
    choices: { "/length": { value: 7 } },
  });
  expect(resolved.body.case.data).toEqual({ length: 7, width: 3, area: 21 });

  const address = { configuration: "beds", id: bed.id };
  const { revision } = resolved.body.case;
  succeeded(await phone.mutate("revisions.revert", { ...address, to: 2, revision }));
  expect((await phone.read(bed)).data).toEqual({ length: 4, width: 3, area: 12 });
});

test("a new edition calculates its own way, and retires what it would overwrite", async () => {
  const { server, phone, tablet, bed } = await scene();
  const fields = [
    number("length"),
    number("width", { calculation: "${length} * 10" }),
    number("area", { calculation: "${length} * ${width} + 1" }),
  ];
  await server.import({ ...beds, edition: "2", fields });
  await tablet.upload(bed, { length: 2 }, { edition: "2" });
  const { body } = await phone.upload(bed, { length: 3, width: 3, area: 9 });
  expect(body.case).toMatchObject({ edition: "2", retired: { width: 3 } });
  expect(body.case.data).toEqual({ length: 3, width: 30, area: 91 });
});

test("an answer that a merge makes irrelevant is kept and flagged until it is removed", async () => {
  const { phone, tablet, bed } = await scene({ season: "wet" });
  await tablet.patch(bed, { season: "dry" });
  const { case: merged } = succeeded(await phone.patch(bed, { canals: 0 }));
  const flagged = { data: { season: "dry", canals: 0 }, irrelevant: ["/canals"] };
  expect(merged).toMatchObject(flagged);
  expect(await phone.read(bed)).toMatchObject(flagged);
  expect((await tablet.follow()).changes).toMatchObject([{ case: flagged }]);
  expect((await phone.get(casePath(bed, "/revisions/2"))).body.case.irrelevant).toBeUndefined();

  const { case: tidied } = succeeded(await phone.patch(merged, { canals: null }));
  expect(tidied.irrelevant).toBeUndefined();
  expect((await phone.get(casePath(bed, "/revisions/3"))).body.case).toMatchObject(flagged);
});

test("rules are enforced on submit only, all at once, and for relevant answers only", async () => {
  const { phone, bed } = await scene({ length: 200, width: 11, season: "wet", crop: "millet" });
  const refused = await phone.step("submit", bed);
  expect(refused.status).toBe(422);
  expect(refused.body.errors).toMatchObject([
    { path: "/length", message: "No bed is that long." },
    { path: "/crop" },
    { path: "/canals" },
    { path: "/reason" },
  ]);

  const mended = await phone.patch(bed, { length: 20, width: 1, season: "dry", canals: -1 });
  const { body } = await phone.step("submit", mended.body.case);
  expect(body.case).toMatchObject({ status: "submitted", irrelevant: ["/canals"] });
});

test("each edition serves its JSON Schema, even one that is named schema", async () => {
  const { server, phone } = await scene();
  await server.import({ ...beds, edition: "schema", fields: [number("depth", { min: 0 })] });
  const first = succeeded(await phone.get("/configurations/beds/1/schema"));
  expect(first.$schema).toBe("https://json-schema.org/draft/2020-12/schema");
  expect(first.properties.area).toEqual({ type: ["integer", "null"], readOnly: true });

  const newest = succeeded(await phone.get("/schemas/beds"));
  expect(newest.properties).toEqual({ depth: { type: ["integer", "null"], minimum: 0 } });
  expect((await phone.get("/configurations/beds/schema/schema")).body).toEqual(newest);
  expect((await phone.get("/configurations/beds/schema")).body.editions).toEqual(["1", "schema"]);
  expect((await phone.get("/configurations/beds/9/schema")).status).toBe(404);
});

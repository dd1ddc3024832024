import { expect, test } from "vitest";
import { casePath, twoDevicesWithCase } from "./harness/index.ts";

test("an edit with nothing newer updates the draft, and the answer leaves the data out", async () => {
  const { phone, bridge } = await twoDevicesWithCase();
  const { status, body } = await phone.upload(bridge, { name: "Mill bridge", span: 14 });
  expect(status).toBe(200);
  expect(body).toMatchObject({
    outcome: "updated",
    case: { code: "bridges_1", version: 1, revision: 2 },
  });
  expect(body.case).not.toHaveProperty("data");
  expect((await phone.read(bridge)).data).toEqual({ name: "Mill bridge", span: 14 });
});

test("an edit made offline merges with a newer edit to another answer", async () => {
  const { phone, tablet, bridge } = await twoDevicesWithCase();
  await tablet.patch(bridge, { span: 14 });
  const { body } = await phone.upload(bridge, { name: "Old mill bridge", span: 12 });
  expect(body.outcome).toBe("merged");
  expect(body.case.data).toEqual({ name: "Old mill bridge", span: 14 });
});

test("an edit to the same answer is refused whole, and held", async () => {
  const { phone, tablet, bridge } = await twoDevicesWithCase();
  await tablet.patch(bridge, { span: 14 });
  const { status, body } = await phone.patch(bridge, { span: 15, closed: true });
  expect(status).toBe(409);
  expect(body).toMatchObject({ code: "newer_version_exists", title: "Newer version exists." });
  expect(body.conflicts).toEqual([{ id: "/span", path: "/span", base: 12, mine: 15, theirs: 14 }]);
  expect(body.case.data).toEqual({ name: "Mill bridge", span: 14 });
  const { heldEdits } = (await phone.get(casePath(bridge, "/held-edits"))).body;
  expect(heldEdits).toMatchObject([{ id: body.heldEditId, device: { name: "Phone" } }]);
});

test("an edit to a case under review is refused, and held", async () => {
  const { phone, tablet, bridge } = await twoDevicesWithCase();
  await tablet.step("submit", bridge);
  const { status, body } = await phone.patch(bridge, { span: 15 });
  expect(status).toBe(409);
  expect(body).toMatchObject({
    code: "case_under_review",
    title: "Case under review. Can't be updated",
    heldEditId: expect.any(String),
  });
});

test("an edit to an active case opens a new draft, and the active version stays in force", async () => {
  const { phone, reviewer, bridge } = await twoDevicesWithCase();
  await reviewer.step("publish", (await phone.step("submit", bridge)).body.case);
  const { body } = await phone.patch(bridge, { span: 15 });
  expect(body).toMatchObject({
    outcome: "updated",
    case: { version: 2, activeVersion: 1, status: "draft", revision: 4 },
  });
  expect(await phone.read(bridge, "?version=active")).toMatchObject({
    version: 1,
    status: "active",
    data: { span: 12 },
  });
});

test("an upload that equals the server's data makes no revision and no version", async () => {
  const { phone, reviewer, bridge } = await twoDevicesWithCase();
  await reviewer.step("publish", (await phone.step("submit", bridge)).body.case);
  const { body } = await phone.upload(bridge, { span: 12, name: "Mill bridge" });
  expect(body).toMatchObject({
    outcome: "unchanged",
    case: { version: 1, revision: 3, status: "active" },
  });
});

test("`data` removes what it lacks, and a patch what it sets to null", async () => {
  const { phone, bridge } = await twoDevicesWithCase({
    name: "Mill",
    span: 12,
    deck: { material: "oak", laid: 1990 },
  });
  const second = (await phone.patch(bridge, { deck: { laid: null } })).body.case;
  expect((await phone.read(bridge)).data).toEqual({
    name: "Mill",
    span: 12,
    deck: { material: "oak" },
  });
  await phone.upload(second, { name: "Mill" });
  expect((await phone.read(bridge)).data).toEqual({ name: "Mill" });
});

test("an upload without a base revision is refused", async () => {
  const { phone, bridge } = await twoDevicesWithCase();
  const { status, body } = await phone.post(casePath(bridge), { data: { name: "Other" } });
  expect([status, body.code]).toEqual([428, "base_revision_required"]);
});

test("from a base that the server does not know, every differing answer is a conflict", async () => {
  const { phone, bridge } = await twoDevicesWithCase();
  const { body } = await phone.upload(
    { ...bridge, revision: 2 },
    { name: "Mill bridge", closed: true },
  );
  expect(body.conflicts.map(({ path }) => path).sort()).toEqual(["/closed", "/span"]);

  // The revision 2 that comes to exist is not the one that the phone meant.
  await phone.patch(bridge, { remarks: "Repainted" });
  const [held] = (await phone.get(casePath(bridge, "/held-edits"))).body.heldEdits;
  expect(held.conflicts.map(({ path }) => path).sort()).toEqual(["/closed", "/remarks", "/span"]);
});

test("invalid data is refused with all its faults, before the review is looked at", async () => {
  const { phone, bridge } = await twoDevicesWithCase();
  await phone.step("submit", bridge);
  const { status, body } = await phone.upload(bridge, {
    span: "long",
    colour: "red",
    faults: [{ severity: 1.5 }],
  });
  expect([status, body.code, body.heldEditId]).toEqual([422, "invalid_case_data", undefined]);
  expect(body.errors.map(({ path }) => path).sort()).toEqual([
    "/colour",
    "/faults/0/severity",
    "/span",
  ]);
});

test("creating a case again is a repeat with the same data, and an error with other data", async () => {
  const { server, phone } = await twoDevicesWithCase();
  const request = { id: crypto.randomUUID().toUpperCase(), data: { name: "Ford bridge" } };
  const first = await phone.post("/cases/bridges", request);
  await phone.patch(first.body.case, { span: 3 });
  const repeat = await phone.post("/cases/bridges", request);
  expect([repeat.status, repeat.body]).toEqual([201, first.body]);

  const otherData = await phone.post("/cases/bridges", { ...request, data: { name: "Other" } });
  const otherUser = await (await server.phone()).post("/cases/bridges", request);
  expect([otherData.body.code, otherUser.body.code]).toEqual(["case_exists", "case_exists"]);
});

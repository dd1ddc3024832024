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

import { expect, test } from "vitest";
import { casePath, twoDevicesWithCase } from "./harness/index.ts";

test("a case deleted while a phone edits it does not come back, and the edit is held", async () => {
  const { phone, reviewer, bridge } = await twoDevicesWithCase();
  expect((await reviewer.delete(casePath(bridge))).status).toBe(204);
  const { status, body } = await phone.patch(bridge, { span: 14 });
  expect([status, body.code]).toEqual([410, "case_deleted"]);
  await phone.post("/cases/bridges", { id: bridge.id, data: bridge.data });
  expect((await phone.get(casePath(bridge))).status).toBe(410);
  expect((await phone.get("/cases/bridges")).body.cases).toEqual([]);
  expect((await phone.get("/cases/bridges?deleted=true")).body.cases).toMatchObject([
    { openHeldEdits: 1 },
  ]);

  const resolve = () =>
    phone.post(casePath(bridge, `/held-edits/${body.heldEditId}/resolve`), { revision: 1 });
  expect((await resolve()).status).toBe(410);
  await phone.post(casePath(bridge, "/restore"));
  expect((await phone.read(bridge)).data.span).toBe(12);
  expect((await resolve()).body.case.data.span).toBe(14);
});

test("an invalid edit to a deleted case is held with its faults, unless it cannot be kept exact", async () => {
  const { phone, bridge } = await twoDevicesWithCase();
  await phone.delete(casePath(bridge));
  const inexact = await phone.post(
    casePath(bridge),
    '{"baseRevision":1,"data":{"span":9007199254740993}}',
  );
  expect([inexact.status, inexact.body.heldEditId]).toEqual([410, undefined]);
  await phone.patch(bridge, { span: "long", faults: 3 });
  const [held] = (await phone.get(casePath(bridge, "/held-edits"))).body.heldEdits;
  expect(held.errors.map(({ path }) => path)).toEqual(["/span", "/faults"]);

  await phone.post(casePath(bridge, "/restore"));
  const resolve = (more) =>
    phone.post(casePath(bridge, `/held-edits/${held.id}/resolve`), { revision: 1, ...more });
  expect((await resolve({})).status).toBe(422);
  expect((await resolve({ patch: { span: 30, faults: null } })).body.case.data.span).toBe(30);
});

test("once a case has been submitted, only a reviewer deletes it, even if it was returned", async () => {
  const { phone, reviewer, bridge } = await twoDevicesWithCase();
  await reviewer.step("return", (await phone.step("submit", bridge)).body.case, { comment: "No" });
  expect((await phone.delete(casePath(bridge))).status).toBe(403);
  expect((await phone.post(casePath(bridge, "/restore"))).body.code).toBe("invalid_status");
  expect((await reviewer.delete(casePath(bridge))).status).toBe(204);
});

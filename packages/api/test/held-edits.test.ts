import { expect, test } from "vitest";
import { casePath, twoDevicesWithCase } from "./harness/index.ts";

/** The tablet made the span 14 and renamed the bridge; the phone's other span and name are held. */
async function caseInConflict() {
  const scene = await twoDevicesWithCase();
  const { phone, tablet, bridge } = scene;
  await tablet.patch(bridge, { span: 14, name: "Tablet's bridge" });
  const { heldEditId } = (
    await phone.patch(bridge, { span: 15, name: "Phone's bridge", closed: true })
  ).body;
  const held = casePath(bridge, `/held-edits/${heldEditId}`);
  const openEdits = async () => (await phone.get(casePath(bridge, "/held-edits"))).body.heldEdits;
  return { ...scene, heldEditId, held, openEdits };
}

test("resolving takes a choice for each conflict, and applies the edit's other changes too", async () => {
  const { reviewer, held, heldEditId, phone, bridge, openEdits } = await caseInConflict();
  const partly = await reviewer.post(`${held}/resolve`, {
    revision: 2,
    choices: { "/span": "mine" },
  });
  expect([partly.status, partly.body.conflicts]).toMatchObject([409, [{ id: "/name" }]]);

  const choices = { "/span": "mine", "/name": { value: "Our bridge" } };
  const expected = { name: "Our bridge", span: 15, closed: true };
  expect((await reviewer.post(`${held}/preview`, { choices })).body.heldEdit.result.data).toEqual(
    expected,
  );
  const { body } = await reviewer.post(`${held}/resolve`, { revision: 2, choices });
  expect(body).toMatchObject({
    outcome: "resolved",
    case: { revision: 3, data: expected, openHeldEdits: 0 },
  });
  expect(await openEdits()).toEqual([]);
  expect((await phone.read(bridge)).heldEdits).toMatchObject([
    { id: heldEditId, status: "resolved", closedBy: { id: reviewer.user.id }, closedRevision: 3 },
  ]);
  expect((await reviewer.post(`${held}/resolve`, { revision: 3, choices })).body.code).toBe(
    "invalid_status",
  );
});

test("a typed value is validated like any other", async () => {
  const { reviewer, held } = await caseInConflict();
  const choices = { "/span": { value: -1 }, "/name": "theirs" };
  const { status, body } = await reviewer.post(`${held}/resolve`, { revision: 2, choices });
  expect([status, body.errors]).toMatchObject([422, [{ path: "/span" }]]);
});

test("a held edit is merged afresh once the case has moved on, and stale choices are refused", async () => {
  const { tablet, reviewer, bridge, held, openEdits } = await caseInConflict();
  await tablet.patch({ ...bridge, revision: 2 }, { span: 15, closed: false });
  const choices = { "/span": "mine", "/name": "mine", "/closed": "theirs" };
  expect((await reviewer.post(`${held}/resolve`, { revision: 2, choices })).body.code).toBe(
    "newer_version_exists",
  );

  const [edit] = await openEdits();
  expect(edit.conflicts.map(({ id }) => id).sort()).toEqual(["/closed", "/name"]);
  const { body } = await reviewer.post(`${held}/resolve`, { revision: edit.revision, choices });
  expect(body.case.data).toEqual({ name: "Phone's bridge", span: 15, closed: false });
});

test("discarding changes nothing in the case", async () => {
  const { phone, held, openEdits } = await caseInConflict();
  const { body } = await phone.post(`${held}/resolve`, { discard: true });
  expect(body).toMatchObject({ outcome: "discarded", case: { revision: 2, data: { span: 14 } } });
  expect(await openEdits()).toEqual([]);
});

test("an edit held for a review waits, is never applied by itself, and then opens a draft", async () => {
  const { phone, reviewer, bridge } = await twoDevicesWithCase();
  const submitted = (await phone.step("submit", bridge)).body.case;
  const { heldEditId } = (await phone.patch(bridge, { span: 15 })).body;
  const resolve = casePath(bridge, `/held-edits/${heldEditId}/resolve`);
  expect((await reviewer.post(resolve, { revision: 2 })).body.code).toBe("case_under_review");

  expect((await reviewer.step("publish", submitted)).body.case.openHeldEdits).toBe(1);
  expect((await phone.read(bridge)).data.span).toBe(12);
  const { body } = await phone.post(resolve, { revision: 3 });
  expect(body.case).toMatchObject({ version: 2, activeVersion: 1, data: { span: 15 } });
});

test("a member neither resolves nor replaces somebody else's held edit", async () => {
  const { phone, reviewer, bridge } = await twoDevicesWithCase();
  await phone.patch(bridge, { span: 14 });
  const { heldEditId } = (await reviewer.patch(bridge, { span: 15 })).body;
  const discard = await phone.post(casePath(bridge, `/held-edits/${heldEditId}/resolve`), {
    discard: true,
  });
  const replace = await phone.patch(bridge, { closed: true }, { replaces: heldEditId });
  expect([discard.status, replace.status]).toEqual([403, 403]);
});

test("the same refused edit is held once, and a later one replaces it", async () => {
  const { phone, bridge, heldEditId, openEdits } = await caseInConflict();
  const again = await phone.upload(bridge, { closed: true, span: 15, name: "Phone's bridge" });
  expect(again.body.heldEditId).toBe(heldEditId);

  const later = await phone.patch(bridge, { span: 16 }, { replaces: heldEditId });
  expect(await openEdits()).toMatchObject([{ id: later.body.heldEditId }]);
  await phone.patch(bridge, { closed: true }, { replaces: later.body.heldEditId });
  expect(await openEdits()).toEqual([]);
});

test("a phone that has not heard that its held edit was applied can still take it back", async () => {
  const { phone, reviewer, bridge } = await twoDevicesWithCase();
  const submitted = (await phone.step("submit", bridge)).body.case;
  const row = { part: "rail", severity: 1, seen: "2031-03-01" };
  const { heldEditId } = (await phone.patch(bridge, { span: 15, faults: [row] })).body;
  await reviewer.step("return", submitted, { comment: "Again" });
  await reviewer.post(casePath(bridge, `/held-edits/${heldEditId}/resolve`), { revision: 3 });

  // Held again on the way, so that the next one has to inherit what it builds on.
  const again = (await phone.step("submit", { ...bridge, revision: 4 })).body.case;
  const second = (await phone.patch(bridge, { faults: [row] }, { replaces: heldEditId })).body;
  await reviewer.step("return", again, { comment: "Once more" });
  const faults = [{ ...row, severity: 2 }];
  await phone.patch(bridge, { faults }, { replaces: second.heldEditId });
  expect((await phone.read(bridge)).data).toEqual({ name: "Mill bridge", span: 12, faults });
});

test("a patch on an unknown base is held once as the case moves on, and is told the data", async () => {
  const { phone, tablet, bridge } = await twoDevicesWithCase();
  const unknown = { ...bridge, revision: 99 };
  const send = () => phone.patch(unknown, { span: 15 }, {}, { "Idempotency-Key": "one" });
  const first = await send();
  const second = (await tablet.patch(bridge, { closed: true })).body.case;
  expect((await send()).body.heldEditId).toBe(first.body.heldEditId);
  await tablet.patch(second, { span: 15 });
  expect((await send()).body).toMatchObject({
    outcome: "unchanged",
    case: { openHeldEdits: 0, data: { closed: true } },
  });
});

test("two edits that are too large together are a conflict, and the later one is held", async () => {
  const { phone, tablet, bridge } = await twoDevicesWithCase();
  const long = "é".repeat(600_000);
  await tablet.patch(bridge, { remarks: long });
  const { body } = await phone.patch(bridge, { sign: { en: long } });
  expect(body).toMatchObject({ code: "newer_version_exists", heldEditId: expect.any(String) });
});

test("one held edit is read with where some decisions lead, and those resolve it", async () => {
  const { reviewer, heldEditId, held, tablet, bridge } = await caseInConflict();
  const read = async (more) =>
    (await reviewer.query("heldEdits.get", { heldEditId, ...more })).data;
  const choices = Object.fromEntries(
    (await read()).plan.conflicts.map(({ id, stamp }) => [id, { stamp, choice: "mine" }]),
  );
  await tablet.patch({ ...bridge, revision: 2 }, { remarks: "Since then" });
  const { plan, case: seen } = await read({ choices });
  const { body } = await reviewer.post(`${held}/resolve`, {
    revision: seen.revision,
    ...plan.decided,
  });
  expect(body.case.data).toEqual({
    name: "Phone's bridge",
    span: 15,
    closed: true,
    remarks: "Since then",
  });
  expect(plan.result.data).toEqual(body.case.data);

  const closed = await read();
  expect([closed.heldEdit.status, closed.plan]).toEqual(["resolved", undefined]);
  expect(closed.sent).toContainEqual({ path: "/span", before: 12, after: 15 });
});

test("an author who has lost access reads an edit's fate, and nothing of the case", async () => {
  const { phone, reviewer, bridge } = await twoDevicesWithCase();
  await reviewer.post(casePath(bridge, "/hand-over"), { user: reviewer.user.id });
  await reviewer.delete(casePath(bridge, `/people/${phone.user.id}`));
  const { heldEditId } = (await phone.patch(bridge, { span: 15 })).body;
  const { data } = await phone.query("heldEdits.get", { heldEditId });
  expect(Object.keys(data)).toEqual(["heldEdit"]);
  expect(data.heldEdit).toMatchObject({ reason: "no_access", case: { name: null } });
});

test("the inbox filters by fate, reason and configuration", async () => {
  const { phone, held, heldEditId, bridge } = await caseInConflict();
  await phone.post(`${held}/resolve`, { discard: true });
  await phone.step("submit", { ...bridge, revision: 2 });
  const waiting = (await phone.patch(bridge, { closed: true })).body.heldEditId;
  const ids = async (query) =>
    (await phone.get(`/held-edits?${query}`)).body.heldEdits.map(({ id }) => id);
  expect(await ids("status=closed")).toEqual([heldEditId]);
  expect(await ids("status=all&reason=under_review")).toEqual([waiting]);
  expect(await ids("configuration=bridges")).toEqual([waiting]);
  expect(await ids("configuration=tunnels")).toEqual([]);
});

test.each([
  ["refuse", "locked"],
  ["merge", undefined],
])(
  "where uploads while locked are to %s, a lock's obstacle to resolving is %s",
  async (policy, obstacle) => {
    const { phone, tablet, bridge } = await twoDevicesWithCase(undefined, {
      uploadsWhileLocked: policy,
    });
    await tablet.patch(bridge, { span: 14 });
    const { heldEditId } = (await phone.patch(bridge, { span: 15 })).body;
    await tablet.put(casePath(bridge, "/lock"));
    const { data } = await phone.query("heldEdits.get", { heldEditId });
    expect([data.plan.obstacle, data.case.lock.holder.device]).toEqual([obstacle, "Tablet"]);
  },
);

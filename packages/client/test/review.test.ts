import { expect, test } from "vitest";
import { phoneWithCase, upload } from "./stage.ts";

async function phoneInConflict() {
  const stage = await phoneWithCase();
  await stage.office.edit({ span: 20, closed: true });
  await stage.type(stage.id, { span: 14, remarks: "Loose rail" });
  await stage.sync();
  return { ...stage, conflict: (await stage.client.case(stage.id)).state.conflicts[0] };
}

test("a conflict is resolved offline, and the next sync closes its held edit", async () => {
  const { client, sync, line, office, id, conflict } = await phoneInConflict();
  expect(conflict).toMatchObject({ path: "/span", base: 12, mine: 14, theirs: 20 });
  line.isUp = false;
  await expect(client.resolve(id, {})).rejects.toMatchObject({ conflicts: [conflict] });
  const wrong = client.resolve(id, { [conflict.id]: { value: "long" } });
  await expect(wrong).rejects.toMatchObject({ code: "invalid_case_data" });
  await client.resolve(id, { [conflict.id]: { value: 17 } });
  line.isUp = true;
  expect(await sync()).toMatchObject({ unsent: 0, needAttention: 0 });
  expect((await office.read()).data).toMatchObject({
    span: 17,
    closed: true,
    remarks: "Loose rail",
  });
  expect(await office.held()).toEqual([]);
});

test("a choice never wins over a value that came after it was shown", async () => {
  const { client, sync, office, id, conflict } = await phoneInConflict();
  await office.edit({ span: 21 });
  await sync();
  const late = client.resolve(id, { [conflict.id]: "mine" });
  await expect(late).rejects.toMatchObject({ code: "case_changed", conflicts: [{ theirs: 21 }] });
});

test("later edits replace the held one, and the phone follows the staff's decision", async () => {
  const { client, sync, type, office, id } = await phoneInConflict();
  await type(id, { span: 15 });
  await sync();
  expect(await office.held()).toMatchObject([{ conflicts: [{ mine: 15 }] }]);
  await office.settle("theirs");
  await sync();
  const data = { span: 20, remarks: "Loose rail" };
  expect(await client.case(id)).toMatchObject({ data, state: { kind: "synced" } });
});

test("discarding drops the held edit on the server too, and a new case for good", async () => {
  const { client, sync, office, id } = await phoneInConflict();
  await client.discard(id);
  await client.discard((await client.create("bridges", { name: "By mistake" })).id);
  expect(await client.cases()).toMatchObject([{ data: { span: 20 }, state: { kind: "unsent" } }]);
  expect(await sync()).toMatchObject({ sent: 1, unsent: 0 });
  expect(await office.held()).toEqual([]);
});

test("a submit follows the case's edits, and a reviewer's comments come back", async () => {
  const { client, sync, line, type, office, id } = await phoneWithCase();
  await type(id, { name: null });
  await expect(client.submit(id)).rejects.toMatchObject({ faults: [{ path: "/name" }] });
  const { data } = await type(id, { name: "Old mill bridge" });
  await expect(client.submit(id, { name: "Other" })).rejects.toMatchObject({
    code: "case_changed",
  });
  expect(await client.submit(id, data)).toMatchObject({ submitting: true, status: "draft" });
  line.loseAnswer(/submit$/);
  await sync();
  await sync();
  expect(await office.read()).toMatchObject({ status: "submitted", revision: 3, data });
  expect(await client.case(id)).toMatchObject({ submitting: false, status: "submitted" });

  await type(id, { span: 13 });
  await sync();
  expect((await client.case(id)).state).toEqual({ kind: "held", reason: "under_review" });
  await office.step("return", { comments: [{ path: "/span", text: "Measure again" }] });
  await client.retry(id);
  await sync();
  expect(await client.case(id)).toMatchObject({
    status: "draft",
    data: { span: 13 },
    state: { kind: "synced" },
    comments: [{ path: "/span", text: "Measure again", outcome: "returned" }],
  });
  expect(await office.held()).toEqual([]);
});

test.each([
  ["merged into its upload", { span: 14 }],
  ["on the server", {}],
])("a submit does not go for answers that were %s unseen", async (_, typed) => {
  const { client, sync, type, office, id } = await phoneWithCase();
  await type(id, typed);
  await client.submit(id);
  await office.edit({ closed: true });
  await sync();
  const state = { kind: "refused", what: "submit", code: "case_changed" };
  expect(await client.case(id)).toMatchObject({ state, data: { closed: true } });
  expect((await office.read()).status).toBe("draft");
  await client.submit(id);
  await sync();
  expect((await office.read()).status).toBe("submitted");
});

test("an edit withdraws a submit that has not gone yet", async () => {
  const { client, sync, line, type, office, id } = await phoneWithCase();
  await type(id, { span: 13 });
  await client.submit(id);
  line.during(upload, () => type(id, { span: 14 }));
  await sync();
  expect(await office.read()).toMatchObject({ status: "draft", data: { span: 14 } });
});

import { expect, test } from "vitest";
import { casePath, twoDevicesWithCase } from "./harness/index.ts";

test("somebody added to a case edits it and may leave it, but does not manage it", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  const colleague = await server.phone();
  const person = (user) => casePath(bridge, `/people/${user.id}`);
  expect((await phone.put(person(colleague.user))).body.people).toMatchObject([
    { id: phone.user.id, owner: true },
    { id: colleague.user.id, owner: false },
  ]);
  expect((await colleague.patch(bridge, { span: 1 })).status).toBe(200);
  const overreach = [
    await colleague.put(person(await server.addUser())),
    await colleague.post(casePath(bridge, "/hand-over"), { user: colleague.user.id }),
    await colleague.delete(casePath(bridge)),
  ];
  expect(overreach.map(({ status }) => status)).toEqual([403, 403, 403]);
  expect((await phone.delete(person(phone.user))).status).toBe(400);

  await colleague.delete(person(colleague.user));
  expect((await colleague.get(casePath(bridge))).status).toBe(404);
});

test("a case is handed over while its former owner edits it offline: the edit is held", async () => {
  const { server, phone, reviewer, bridge } = await twoDevicesWithCase();
  const heir = await server.phone();
  await phone.put(casePath(bridge, "/lock"));
  await reviewer.post(casePath(bridge, "/hand-over"), { user: heir.user.email.toUpperCase() });
  server.clock.advance("1m");
  await heir.patch(bridge, { name: "Secret name" });

  const { status, body } = await phone.patch(bridge, { span: 14 });
  expect([status, Object.keys(body).sort()]).toEqual([
    404,
    ["code", "detail", "heldEditId", "status", "title", "type"],
  ]);
  expect(await heir.read(bridge)).toMatchObject({ lock: null, owner: { id: heir.user.id } });
  const resolved = await reviewer.post(casePath(bridge, `/held-edits/${body.heldEditId}/resolve`), {
    revision: 2,
  });
  expect(resolved.body.case.data).toEqual({ name: "Secret name", span: 14 });
  expect((await phone.get("/held-edits?status=all")).body.heldEdits).toMatchObject([
    { id: body.heldEditId, status: "resolved", reason: "no_access", case: { name: null } },
  ]);
});

test("an edit from a base that its author never could read is not held", async () => {
  const { server, phone, reviewer, bridge } = await twoDevicesWithCase();
  await phone.post(casePath(bridge, "/hand-over"), { user: reviewer.user.id });
  server.clock.advance("1m");
  const later = (await reviewer.patch(bridge, { span: 13 })).body.case;
  const { status, body } = await phone.patch(later, { span: 14 });
  expect([status, body.heldEditId]).toEqual([404, undefined]);
});

test("an applied upload, repeated after a handover, is not left for anybody to apply again", async () => {
  const { phone, reviewer, bridge } = await twoDevicesWithCase();
  const key = { "Idempotency-Key": "one" };
  await phone.patch(bridge, { span: 14 }, {}, key);
  await reviewer.post(casePath(bridge, "/hand-over"), { user: reviewer.user.id });
  const { body } = await phone.patch(bridge, { span: 14 }, {}, key);
  expect((await phone.get("/held-edits?status=all")).body.heldEdits).toMatchObject([
    { id: body.heldEditId, status: "applied" },
  ]);
  expect(await reviewer.read(bridge)).toMatchObject({ revision: 2, openHeldEdits: 0 });
});

import { expect, test } from "vitest";
import { casePath, twoDevicesWithCase } from "./harness/index.ts";

test("where merging is off, any newer edit refuses the upload, and a person can still apply it", async () => {
  const { phone, tablet, bridge } = await twoDevicesWithCase(undefined, { merge: "never" });
  await tablet.patch(bridge, { span: 14 });
  const { body } = await phone.patch(bridge, { closed: true });
  expect(body).toMatchObject({ code: "newer_version_exists", conflicts: [] });
  const resolved = await phone.post(casePath(bridge, `/held-edits/${body.heldEditId}/resolve`), {
    revision: 2,
  });
  expect(resolved.body.case.data).toEqual({ name: "Mill bridge", span: 14, closed: true });
});

test("a refusal asks for a choice only where answers conflict", async () => {
  const { phone, tablet, bridge } = await twoDevicesWithCase(undefined, { merge: "never" });
  await tablet.patch(bridge, { span: 14 });
  const refusal = (advice: string) => ({
    title: "Newer version exists.",
    detail: `The case has changed since this edit began. ${advice} Your edit is kept on the server as a held edit.`,
  });
  expect((await phone.patch(bridge, { closed: true })).body).toMatchObject(
    refusal("No answers conflict, but the edits cannot be merged automatically."),
  );
  expect((await phone.patch(bridge, { span: 15 })).body).toMatchObject(
    refusal("Choose a value for each conflict."),
  );
});

test("where locks refuse uploads, another's is held and the holder's own goes through", async () => {
  const { phone, tablet, bridge } = await twoDevicesWithCase(undefined, {
    uploadsWhileLocked: "refuse",
  });
  await tablet.put(casePath(bridge, "/lock"));
  const { status, headers, body } = await phone.patch(bridge, { closed: true });
  expect([status, headers.get("Retry-After")]).toEqual([423, "600"]);
  expect(body).toMatchObject({
    heldEditId: expect.any(String),
    lock: { holder: { device: "Tablet" } },
  });
  expect((await tablet.patch(bridge, { span: 14 })).status).toBe(200);
});

test("every member reads and edits a team's cases, but only the owner deletes one", async () => {
  const { server, bridge } = await twoDevicesWithCase(undefined, { visibility: "team" });
  const colleague = await server.phone();
  expect((await colleague.get("/cases/bridges")).body.cases).toHaveLength(1);
  expect((await colleague.patch(bridge, { span: 14 })).status).toBe(200);
  expect((await colleague.delete(casePath(bridge))).status).toBe(403);
});

test("an app token alone reads a public case's active version, and nothing else", async () => {
  const { server, phone, reviewer, bridge } = await twoDevicesWithCase(undefined, {
    visibility: "public",
  });
  const visitor = server.appOnly();
  expect((await visitor.get(casePath(bridge))).status).toBe(404);
  const submitted = (await phone.step("submit", bridge)).body.case;
  await reviewer.step("publish", submitted, { comment: "Private remark" });
  await phone.patch(bridge, { name: "Private draft" });
  await phone.put(casePath(bridge, "/lock"));

  const [read, list] = [await visitor.get(casePath(bridge)), await visitor.get("/cases/bridges")];
  expect([read.body.case.data, list.body.cases.length]).toEqual([bridge.data, 1]);
  expect(read.text + list.text).not.toMatch(/Private|member|reviewer|Phone/);
  const statusOf = async (path) => (await visitor.get(path)).status;
  const others = [
    casePath(bridge, "?version=2"),
    casePath(bridge, "/revisions"),
    "/changes",
    "/cases/bridges?q=private",
  ];
  expect(await Promise.all(others.map(statusOf))).toEqual([404, 401, 401, 401]);

  const member = await server.phone();
  expect((await member.get(casePath(bridge))).status).toBe(404);
  expect((await member.read(bridge, "?version=active")).data).toEqual(bridge.data);
});

test("an app token alone reads no case that is not public", async () => {
  const { server, phone, reviewer, bridge } = await twoDevicesWithCase(undefined, {
    visibility: "team",
  });
  await reviewer.step("publish", (await phone.step("submit", bridge)).body.case);
  expect((await server.appOnly().get(casePath(bridge, "?version=active"))).body.code).toBe(
    "authentication_required",
  );
});

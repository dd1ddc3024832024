import { sentenceOf } from "@fieldcase/core";
import { expect, test } from "vitest";
import { bridges, startServer, succeeded } from "./harness/index.ts";

async function anasPhone() {
  const server = await startServer({ configurations: [bridges] });
  const phone = await server.phone(await server.addUser("member", "Ana"), { name: "the phone" });
  const rui = await server.phone(await server.addUser("reviewer", "Rui"), { name: "the laptop" });
  const [{ id }] = (await phone.query("devices.list")).data.devices;
  const timeline = async (reader, page = {}) =>
    succeeded(await reader.query("devices.timeline", { id, ...page })).result.data;
  return { server, phone, rui, id, timeline };
}

/** Renews the phone's token, and presents the old one too late. */
async function raiseFlag(server, phone) {
  const copy = phone.clone();
  server.clock.advance("25h");
  await phone.get("/me");
  await phone.get("/me");
  server.clock.advance("1m");
  expect((await copy.get("/me")).status).toBe(401);
}

test("a timeline tells a device's sign-in, uploads, renewal and revocation, in pages of any size", async () => {
  const { server, phone, rui, id, timeline } = await anasPhone();
  const bridge = await phone.create("bridges", { name: "Mill bridge", span: 12 });
  await rui.patch(bridge, { span: 13 });
  server.clock.advance("25h");
  const merged = (await phone.patch(bridge, { closed: true })).body.case;
  server.clock.advance("1m");
  await phone.patch(bridge, { span: 14 });
  server.clock.advance("1m");
  await phone.step("submit", merged);
  await rui.mutate("devices.revoke", { id, reason: " Left on the bus " });

  const { events } = await timeline(rui);
  expect(events.map(sentenceOf).reverse()).toEqual([
    "Ana signed in on the phone",
    "Ana created bridges_1",
    "Survey app renewed the token of Ana on the phone",
    "Ana sent an edit to bridges_1, which was merged",
    "Ana sent an edit to bridges_1, which was held",
    "Ana submitted bridges_1",
    "Rui revoked the phone of Ana",
  ]);
  expect(events[0].reason).toBe("Left on the bus");
  for (const limit of [1, 2, 7]) {
    const paged = [];
    let cursor: string | undefined;
    do {
      const page = await timeline(rui, { limit, cursor });
      paged.push(...page.events);
      cursor = page.cursor;
    } while (cursor);
    expect(paged).toEqual(events);
  }
});

test("a device is shown only to those who oversee its user", async () => {
  const { server, phone, rui, id } = await anasPhone();
  const [ruis] = (await rui.query("devices.list", { q: "laptop" })).data.devices;
  const readers = [
    phone,
    await server.phone(),
    await server.phone("reviewer"),
    await server.browser(),
  ];
  for (const name of ["devices.get", "devices.timeline"]) {
    const statuses = (id) =>
      Promise.all(readers.map(async (reader) => (await reader.query(name, { id })).status));
    expect(await statuses(id)).toEqual([200, 404, 200, 200]);
    expect(await statuses(ruis.id)).toEqual([404, 404, 404, 200]);
  }
});

test("only an admin learns from where somebody else revoked", async () => {
  const { server, phone, rui, id, timeline } = await anasPhone();
  await rui.mutate("devices.revoke", { id });
  const [forAna] = (await timeline(await server.browser(phone.user))).events;
  const [forAdmin] = (await timeline(await server.browser("admin"))).events;
  expect(forAna).toMatchObject({ actor: { name: "Rui" }, actorDevice: null, address: null });
  expect(forAdmin).toMatchObject({ actorDevice: { name: "the laptop" }, address: "127.0.0.1" });
});

test("the reason for a revocation is kept when a password reset is forced too", async () => {
  const { server, id, timeline } = await anasPhone();
  const admin = await server.browser("admin");
  await admin.mutate("devices.revoke", { id, reason: "Stolen", forcePasswordReset: true });
  const { events } = await timeline(admin);
  expect(events).toMatchObject([
    { action: "device.revoked", reason: "Stolen" },
    { action: "device.signed_in" },
  ]);
});

test("revoking again is logged only if it gives a reason", async () => {
  const { rui, id, timeline } = await anasPhone();
  for (const reason of [undefined, " ", "Stolen"])
    await rui.mutate("devices.revoke", { id, reason });
  expect((await timeline(rui)).events).toMatchObject([
    { action: "device.revoked", reason: "Stolen" },
    { action: "device.revoked", reason: null },
    { action: "device.signed_in" },
  ]);
});

test("a reviewer dismisses a flag, and its user cannot", async () => {
  const { server, phone, rui, id, timeline } = await anasPhone();
  await raiseFlag(server, phone);
  const flag = async () => (await rui.query("devices.get", { id })).data.device.flaggedAt;
  expect((await phone.mutate("devices.dismissFlag", { id })).status).toBe(403);
  expect(await flag()).toBe(server.clock.now().toISOString());

  for (const reason of ["A late upload", "Twice"]) {
    succeeded(await rui.mutate("devices.dismissFlag", { id, reason }));
  }
  expect(await flag()).toBeNull();
  expect((await timeline(rui, { limit: 2 })).events).toMatchObject([
    { action: "device.flag_dismissed", reason: "A late upload" },
    { action: "device.flagged" },
  ]);
  expect((await phone.get("/me")).status).toBe(200);
});

test("a flagged device cannot dismiss its own flag, even an admin's", async () => {
  const server = await startServer();
  const phone = await server.phone("admin");
  await raiseFlag(server, phone);
  const [{ id }] = (await phone.query("devices.list")).data.devices;
  expect((await phone.mutate("devices.dismissFlag", { id })).problem.code).toBe("forbidden");
});

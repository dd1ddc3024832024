import { expect, test } from "vitest";
import { casePath, password, startServer, twoDevicesWithCase } from "./harness/index.ts";

const statusOf = async (phone) => (await phone.get("/me")).status;
const listed = async (staff, input = {}) => (await staff.query("devices.list", input)).data.devices;

async function rowOf(staff, phone) {
  return (await listed(staff)).find(({ ownId }) => ownId === phone.device.id);
}

test("a user lists their own devices that are signed in", async () => {
  const server = await startServer({ app: { renewWithin: "1d" } });
  const { user } = await server.phone("member", { name: "Forgotten" });
  server.clock.advance("2d");
  const phone = await server.phone(user, { id: "a", name: "Phone" });
  server.clock.advance("1h");
  await server.phone(user, { id: "b", name: "Tablet" });
  await (await server.phone(user, { name: "Sold" })).delete("/sessions/current");
  await server.phone("member", { name: "Somebody else's" });
  server.clock.advance("1h");
  expect((await phone.get("/devices")).body.devices).toMatchObject([
    { id: "a", name: "Phone", current: true, lastSeenAt: server.clock.now().toISOString() },
    { id: "b", name: "Tablet", current: false },
  ]);
});

test("a user signs out another device, this one, or all of theirs", async () => {
  const server = await startServer();
  const stranger = await server.phone();
  const user = await server.addUser();
  const own = await Promise.all(["a", "b", "c", "d"].map((id) => server.phone(user, { id })));
  const statuses = () => Promise.all([...own, stranger].map(statusOf));
  expect((await stranger.delete("/devices/a")).body.code).toBe("not_found");
  expect((await own[1].delete("/devices/a")).status).toBe(204);
  expect(await statuses()).toEqual([401, 200, 200, 200, 200]);
  expect((await own[1].delete("/sessions/current")).status).toBe(204);
  expect(await statuses()).toEqual([401, 401, 200, 200, 200]);
  expect((await own[2].delete("/sessions")).status).toBe(204);
  expect(await statuses()).toEqual([401, 401, 401, 401, 200]);
});

test("a device is signed out by whatever id it picked", async () => {
  const server = await startServer();
  const phone = await server.phone();
  for (const id of ["007", "true", "a/b?c#d", "50%", "a%20b", "手机 📱", "__proto__"]) {
    const other = await server.phone(phone.user, { id });
    expect((await phone.delete(`/devices/${encodeURIComponent(id)}`)).status, id).toBe(204);
    expect(await statusOf(other), id).toBe(401);
  }
});

test("the same id under another user or app is another device", async () => {
  const server = await startServer();
  const phone = await server.phone("member", { id: "shared" });
  const colleague = await server.phone("member", { id: "shared" });
  const otherApp = await server.phone(phone.user, { id: "shared", app: await server.addApp() });
  await otherApp.delete("/devices/shared");
  expect(await Promise.all([phone, colleague, otherApp].map(statusOf))).toEqual([200, 200, 401]);
});

test.each([
  ["member", []],
  ["reviewer", ["member"]],
  ["admin", ["member", "reviewer", "admin"]],
])("a %s sees and revokes their own devices and those of %j", async (role, overseen) => {
  const server = await startServer();
  const [admin, staff] = [await server.browser(), await server.browser(role)];
  for (const owner of [staff.user, "member", "reviewer", "admin"]) {
    const phone = await server.phone(owner);
    const may = owner === staff.user || overseen.includes(owner);
    expect(Boolean(await rowOf(staff, phone))).toBe(may);
    const { id } = await rowOf(admin, phone);
    expect((await staff.mutate("devices.revoke", { id })).status).toBe(may ? 200 : 404);
    expect(await statusOf(phone)).toBe(may ? 401 : 200);
  }
});

test("revoking ends a device's token and lock on every server, and bans nothing", async () => {
  const { server, phone, tablet, reviewer, bridge } = await twoDevicesWithCase();
  const viaPeer = phone.clone({ url: (await server.startPeer()).url });
  expect((await viaPeer.put(casePath(bridge, "/lock"))).status).toBe(200);
  await reviewer.mutate("devices.revoke", { id: (await rowOf(reviewer, phone)).id });
  expect((await viaPeer.get("/me")).body.code).toBe("invalid_user_token");
  expect((await tablet.read(bridge)).lock).toBeNull();
  expect((await rowOf(reviewer, phone)).status).toBe("revoked");

  expect(await statusOf(await server.phone(phone.user, phone.device))).toBe(200);
  expect((await rowOf(reviewer, phone)).status).toBe("active");
  expect(await statusOf(phone)).toBe(401);
});

test("an admin's forced reset signs the user out everywhere until its link is used", async () => {
  const { server, phone, tablet, reviewer } = await twoDevicesWithCase();
  const [admin, browser, app] = [
    await server.browser(),
    await server.browser(phone.user),
    server.appOnly(),
  ];
  const revocation = { id: (await rowOf(admin, phone)).id, forcePasswordReset: true };
  expect((await reviewer.mutate("devices.revoke", revocation)).problem.code).toBe("forbidden");
  expect(await statusOf(phone)).toBe(200);

  const revoke = async () =>
    (await admin.mutate("devices.revoke", revocation)).data.resetLink.split("#")[1];
  const reset = (token, password) => app.mutate("users.resetPassword", { token, password });
  const signIn = (password) =>
    app.post("/sessions", { email: phone.user.email, password, device: phone.device });

  const [replaced, token] = [await revoke(), await revoke()];
  expect([await statusOf(phone), await statusOf(tablet)]).toEqual([401, 401]);
  expect((await browser.query("users.me")).status).toBe(401);
  expect((await signIn(password)).body.code).toBe("invalid_credentials");

  expect((await reset(replaced, "a new password")).problem.code).toBe("link_expired");
  expect((await reset(token, "short")).problem.code).toBe("invalid_request");
  expect((await reset(token, "cafe\u0301 by the river")).status).toBe(200);
  expect((await reset(token, "another password")).problem.code).toBe("link_expired");
  expect((await signIn("caf\u00e9 by the river")).status).toBe(201);
});

test("staff search devices by plain text, and page through them", async () => {
  const server = await startServer();
  const staff = await server.browser();
  for (const name of ["100% charged", "Pixel", "Nokia"]) await server.phone(staff.user, { name });
  expect(await listed(staff, { q: "%" })).toMatchObject([{ name: "100% charged" }]);
  const { devices, cursor } = (await staff.query("devices.list", { limit: 2 })).data;
  expect(devices).toHaveLength(2);
  expect([...devices, ...(await listed(staff, { cursor }))]).toEqual(await listed(staff));
});

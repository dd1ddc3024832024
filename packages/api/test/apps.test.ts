import { auditEvents } from "@fieldcase/db";
import { like } from "drizzle-orm";
import { expect, test } from "vitest";
import { bridges, casePath, password, send, startServer } from "./harness/index.ts";

function askForAppToken(url, { clientId, clientSecret }) {
  const headers = {
    Authorization: `Basic ${btoa(`${clientId}:${clientSecret}`)}`,
    "Content-Type": "application/x-www-form-urlencoded",
  };
  return send(`${url}/oauth/token`, "POST", headers, "grant_type=client_credentials");
}

async function working(server, ...secrets) {
  const answers = await Promise.all(secrets.map((one) => askForAppToken(server.url, one)));
  return answers.map(({ status }) => status === 200);
}

test("a developer's apps are listed together, with their settings and never a secret", async () => {
  const server = await startServer();
  const admin = await server.browser();
  const settings = {
    name: "Wells for iOS",
    developer: "Acacia",
    contact: "dev@example.org",
    platform: "iOS",
    scope: "write",
    redirectUris: ["org.example.wells:/callback"],
    requireDpop: true,
    onCopiedToken: "sign_out",
    maxDevices: 2,
    minAppVersion: "1.2",
    rateLimit: 600,
  };
  const origins = ["HTTPS://Maps.example.org/", "https://maps.example.org"];
  const { data: added } = await admin.mutate("apps.add", { ...settings, origins, idle: "2h" });
  await admin.mutate("apps.add", { name: "Maps", developer: "Baobab" });
  await admin.mutate("apps.add", { name: "Wells for Android", developer: " Acacia " });
  await server.phone();

  const read = await admin.query("apps.get", { id: added.id });
  expect(read.data.app).toMatchObject({ ...settings, origins: [origins[1]], idle: 7200 });
  const list = await admin.query("apps.list");
  expect(list.data.apps.map((app) => [app.developer, app.name, app.devices])).toEqual([
    ["Acacia", "Wells for Android", 0],
    ["Acacia", "Wells for iOS", 0],
    ["Baobab", "Maps", 0],
    [null, "Field app", 0],
    [null, "Survey app", 1],
  ]);
  expect(read.text + list.text).not.toContain(added.clientSecret);
});

test("a change leaves other settings alone, and null clears one", async () => {
  const server = await startServer({ app: { idle: "2h", scope: "read", rateLimit: 100 } });
  const admin = await server.browser();
  const { id } = server.app;
  await admin.mutate("apps.change", { id, name: "Renamed", rateLimit: null });
  const { app } = (await admin.query("apps.get", { id })).data;
  expect(app).toMatchObject({ name: "Renamed", rateLimit: null, idle: 7200, scope: "read" });
  expect((await admin.mutate("apps.change", { id })).data.changes).toEqual({});
});

test("a bad setting is refused with its place, and changes nothing", async () => {
  const server = await startServer();
  const admin = await server.browser();
  const { id } = server.app;
  for (const [fault, cause] of [
    [{ redirectUris: ["https://a.example.org/", "javascript:void(0)"] }, "redirectUris/1: must"],
    [{ redirectUris: Array(51).fill("https://a.example.org/") }, "at most 50"],
    [{ origins: ["not an origin"] }, "origins/0: must"],
    [{ scope: "dashboard" }, "scope: must be one of read, write, review"],
    [{ maxDevices: 0 }, "maxDevices: must be a whole number"],
    [{ rateLimit: 2 ** 31 }, "rateLimit: must be a whole number"],
    [{ minAppVersion: "latest" }, "minAppVersion: must be numbers"],
    [{ developer: "A\0" }, "developer: must not contain NUL"],
    [{ isPublic: true }, "isPublic: is fixed"],
    [{ maxDevice: 1 }, "maxDevice"],
  ]) {
    const { problem } = await admin.mutate("apps.change", { id, name: "Renamed", ...fault });
    expect(problem).toMatchObject({ status: 400, detail: expect.stringContaining(cause) });
  }
  expect((await admin.query("apps.get", { id })).data.app.name).toBe("Survey app");
  const unknown = await admin.mutate("apps.change", { id: crypto.randomUUID(), name: "A" });
  expect(unknown.problem.code).toBe("not_found");
});

test("a public app has no secret, and none to rotate", async () => {
  const admin = await (await startServer()).browser();
  const { data } = await admin.mutate("apps.add", { name: "Web map", isPublic: true });
  expect(data.clientSecret).toBeNull();
  const { problem } = await admin.mutate("apps.rotateSecret", { id: data.id });
  expect(problem.detail).toBe("A public app has no secret to rotate.");
});

test("the old secret works until the overlap ends, and users stay signed in", async () => {
  const server = await startServer();
  const [admin, phone] = [await server.browser(), await server.phone()];
  const { id } = server.app;
  const { data: next } = await admin.mutate("apps.rotateSecret", { id, overlap: "1h" });
  server.clock.advance("3599s");
  expect(await working(server, server.app, next)).toEqual([true, true]);
  expect((await admin.query("apps.get", { id })).data.secrets).toMatchObject([
    { expiresAt: null },
    { expiresAt: next.oldSecretEndsAt },
  ]);
  server.clock.advance("1s");
  expect(await working(server, server.app, next)).toEqual([false, true]);
  expect((await phone.get("/me")).status).toBe(200);
});

test("a later rotation never prolongs an older secret, and an overlap of 0 ends them all", async () => {
  const server = await startServer();
  const rotate = (overlap) => server.operator.apps.rotateSecret({ id: server.app.id, overlap });
  const [second, third] = [await rotate("1h"), await rotate("30d")];
  server.clock.advance("1h");
  expect(await working(server, server.app, second, third)).toEqual([false, true, true]);
  const fourth = await rotate("0");
  expect(await working(server, second, third, fourth)).toEqual([false, false, true]);
});

test("after a leak the app tokens end too, and a phone with the new secret carries on", async () => {
  const server = await startServer();
  const [phone, other] = [await server.phone(), await server.addApp()];
  const leak = { id: server.app.id, overlap: "0", revokeAppTokens: true };
  const next = await server.operator.apps.rotateSecret(leak);
  expect((await phone.get("/me")).body.code).toBe("invalid_app_token");
  expect((await server.appOnly(other).get("/configurations")).status).toBe(200);
  phone.appToken = await server.appToken(next);
  expect((await phone.get("/me")).status).toBe(200);
});

test("a suspension holds at once on two servers, and reinstating needs no new sign-in", async () => {
  const server = await startServer({ configurations: [bridges] });
  const [admin, phone, peer] = [
    await server.browser(),
    await server.phone(),
    await server.startPeer(),
  ];
  const phones = [phone, phone.clone({ url: peer.url })];
  const codes = () => Promise.all(phones.map(async (one) => (await one.get("/me")).body.code));
  const other = await server.phone(phone.user, { app: await server.addApp() });
  const bridge = await phone.create("bridges", { name: "Mill bridge" });
  await phone.put(casePath(bridge, "/lock"));
  expect(await codes()).toEqual([undefined, undefined]);

  await admin.mutate("apps.suspend", { id: server.app.id });
  expect(await codes()).toEqual(["app_suspended", "app_suspended"]);
  expect((await server.appOnly().get("/configurations")).body.code).toBe("app_suspended");
  const signIn = { email: phone.user.email, password, device: { id: "new" } };
  expect((await server.appOnly().post("/sessions", signIn)).body.code).toBe("app_suspended");
  expect(await working(server, server.app)).toEqual([false]);
  expect((await other.put(casePath(bridge, "/lock"))).status).toBe(200);

  await admin.mutate("apps.reinstate", { id: server.app.id });
  expect(await codes()).toEqual([undefined, undefined]);
});

test("every act on an app is audited once, with what it changed and why", async () => {
  const server = await startServer();
  const admin = await server.browser();
  const { id } = (await admin.mutate("apps.add", { name: "Script" })).data;
  for (const [act, input] of [
    ["change", { scope: "read", name: "Script", maxDevices: 1 }],
    ["suspend", { reason: "Floods the server" }],
    ["reinstate", {}],
  ]) {
    await admin.mutate(`apps.${act}`, { id, ...input });
    await admin.mutate(`apps.${act}`, { id, ...input });
  }
  await admin.mutate("apps.rotateSecret", { id });

  const events = await server.db
    .select()
    .from(auditEvents)
    .where(like(auditEvents.action, "app.%"))
    .orderBy(auditEvents.id);
  const changes = { scope: "Review → Read only", maxDevices: "No limit → 1" };
  expect(events.filter((one) => one.appId === id && one.actorId === admin.user.id)).toMatchObject([
    { action: "app.added" },
    { action: "app.changed", detail: changes },
    { action: "app.suspended", reason: { text: "Floods the server" } },
    { action: "app.reinstated" },
    { action: "app.secret_rotated" },
  ]);
});

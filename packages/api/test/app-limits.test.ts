import { expect, test } from "vitest";
import { password, startServer } from "./harness/index.ts";

const codes = (...phones) =>
  Promise.all(phones.map(async (phone) => (await phone.get("/me")).body.code ?? "served"));

const out = "invalid_user_token";

test("with a cap of one device the newest wins, and nobody else is touched", async () => {
  const server = await startServer({ app: { maxDevices: 1 } });
  const [old, colleague] = [await server.phone("member", { id: "old" }), await server.phone()];
  const otherApp = await server.phone(old.user, { app: await server.addApp() });
  const newer = await server.phone(old.user);
  expect(await codes(old, newer, colleague, otherApp)).toEqual([out, "served", "served", "served"]);

  const again = await server.phone(old.user, { id: "old" });
  expect(await codes(again, newer)).toEqual(["served", out]);
});

test("sign-ins at the same instant leave one device under a cap of one", async () => {
  const server = await startServer({ app: { maxDevices: 1 } });
  const { user } = await server.phone("member", { id: "a" });
  const phones = await Promise.all(["a", "b", "c", "d"].map((id) => server.phone(user, { id })));
  expect((await codes(...phones)).sort()).toEqual([out, out, out, "served"]);
});

test("an expired device makes room before an older one that still works", async () => {
  const server = await startServer({ app: { maxDevices: 2, idle: "1h", renewWithin: "0" } });
  const daily = await server.phone();
  server.clock.advance("1m");
  await server.phone(daily.user, { name: "Left in a drawer" });
  for (const _ of [1, 2]) {
    server.clock.advance("40m");
    await daily.get("/me");
  }
  expect(await codes(daily, await server.phone(daily.user))).toEqual(["served", "served"]);
});

test("a lowered cap says whom it will sign out, and then does so at once", async () => {
  const server = await startServer();
  const [admin, user] = [await server.browser(), await server.addUser()];
  const phones = [await server.phone()];
  for (const name of ["Oldest", "Older", "Newest"]) {
    server.clock.advance("1m");
    phones.push(await server.phone(user, { name }));
  }
  const cap = { id: server.app.id, maxDevices: 1 };
  expect((await admin.mutate("apps.previewChange", cap)).data.signedOut).toBe(2);
  expect(await codes(...phones)).toEqual(Array(4).fill("served"));
  expect((await admin.mutate("apps.change", cap)).data.signedOut).toBe(2);
  expect(await codes(...phones)).toEqual(["served", out, out, "served"]);
});

test("a cap that is lowered while devices sign in holds for them too", async () => {
  const server = await startServer();
  const { user } = await server.phone();
  const signIns = Array.from({ length: 4 }, () => server.phone(user));
  await Promise.race(signIns);
  await server.operator.apps.change({ id: server.app.id, maxDevices: 1 });
  await Promise.all(signIns);
  const { apps } = await server.operator.apps.list();
  expect(apps.find(({ id }) => id === server.app.id).devices).toBe(1);
});

test("a version that is too old, or untold, cannot sign in", async () => {
  const server = await startServer({ app: { minAppVersion: "2.9" } });
  const { email } = await server.addUser();
  const signIn = (appVersion) =>
    server.appOnly().post("/sessions", { email, password, device: { id: "phone", appVersion } });
  const refusal = { status: 403, code: "app_update_required", minAppVersion: "2.9" };
  expect((await signIn("2.8.9")).body).toMatchObject(refusal);
  expect((await signIn(undefined)).body).toMatchObject(refusal);
  expect((await signIn("2.10")).status).toBe(201);
});

test("a raised minimum stops a signed-in device until it updates, with no new sign-in", async () => {
  const server = await startServer();
  const old = await server.phone("member", { appVersion: "1.4" });
  const current = await server.phone("member", { appVersion: "2.0" });
  const { id } = server.app;
  expect((await server.operator.apps.change({ id, minAppVersion: "2" })).outdated).toBe(1);
  expect(await codes(old, current)).toEqual(["app_update_required", "served"]);

  expect((await old.get("/me", { "App-Version": "2.0" })).status).toBe(200);
  expect(await codes(old)).toEqual(["served"]);
  const { versions } = await server.operator.apps.get({ id });
  expect(versions).toEqual([{ version: "2.0", devices: 2 }]);
});

test("requiring DPoP says how many devices must sign in again", async () => {
  const server = await startServer();
  const phone = await server.phone();
  const change = (settings) => server.operator.apps.change({ id: server.app.id, ...settings });
  expect(await change({ requireDpop: true, idle: "1h" })).toMatchObject({
    changes: { requireDpop: "Optional → Required", idle: "1 day → 1 hour" },
    keyless: 1,
  });
  expect(await codes(phone)).toEqual([out]);
  expect((await change({ name: "Renamed" })).keyless).toBe(0);
});

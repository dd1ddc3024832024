import { grantCodes } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { accountEvents, phoneSignIn, untilWaiting } from "./harness/accounts.ts";
import { casePath, startServer, succeeded, twoDevicesWithCase } from "./harness/index.ts";

const demote = (admin, { id }) => admin.mutate("users.change", { user: id, role: "reviewer" });
const suspend = (admin, { id }) => admin.mutate("users.suspend", { user: id });
const setRole = (server, { user }, role) => server.operator.users.change({ user: user.id, role });

test("an admin changes a name, an email and a role, and devices see it at once", async () => {
  const server = await startServer();
  const [admin, phone] = [await server.browser(), await server.phone()];
  const wanted = { name: "Ana Silva", email: "ana@example.org", role: "reviewer" };
  await admin.mutate("users.change", { user: phone.user.id, ...wanted });
  await admin.mutate("users.change", { user: phone.user.id, ...wanted });
  expect((await phone.get("/me")).body.user).toMatchObject(wanted);
  expect(await phoneSignIn(server, wanted)).toBe("ok");
  expect(await phoneSignIn(server, phone.user)).toBe("invalid_credentials");
  expect(await accountEvents(server, phone.user)).toEqual(["user.added", "user.changed"]);
});

test("users change their own name, and nothing else with it", async () => {
  const browser = await (await startServer()).browser("member");
  const { data } = await browser.mutate("users.rename", { name: " Ana ", role: "admin" });
  expect(data.user).toEqual({ ...browser.user, name: "Ana" });
  expect((await demote(browser, browser.user)).problem.code).toBe("forbidden");
});

test("the last admin who can sign in is neither demoted nor suspended", async () => {
  const server = await startServer();
  const [admin, second] = [await server.browser(), await server.addUser("admin")];
  await suspend(admin, second);
  await admin.mutate("users.invite", { email: "ana@example.org", name: "Ana", role: "admin" });
  for (const act of [demote, suspend]) {
    expect((await act(admin, admin.user)).problem.code).toBe("last_admin");
  }
  await expect(setRole(server, admin, "member")).rejects.toThrow("last admin");

  await admin.mutate("users.reinstate", { user: second.id });
  expect((await demote(admin, admin.user)).status).toBe(200);
});

test.each([
  ["demote each other", (a, b) => [demote(a, b.user), demote(b, a.user)]],
  ["suspend each other", (a, b) => [suspend(a, b.user), suspend(b, a.user)]],
  ["step down", (a, b) => [demote(a, a.user), suspend(b, b.user)]],
])("when two admins %s at once, one stays", async (_, act) => {
  const server = await startServer();
  const [a, b] = [await server.browser(), await server.browser()];
  const answers = await server.db.transaction(async (tx) => {
    await tx.execute(sql`select 1 from users for update`);
    const underWay = act(a, b);
    await untilWaiting(server, 2);
    return underWay;
  });
  expect((await Promise.all(answers)).filter(({ status }) => status === 200)).toHaveLength(1);
  const { users } = await server.operator.users.list({ role: "admin" });
  expect(users.filter(({ status }) => status === "active")).toHaveLength(1);
});

test("the feed takes others' cases off a demoted reviewer's device, and back on promotion", async () => {
  const { server, reviewer, bridge } = await twoDevicesWithCase();
  const own = await reviewer.create("bridges", { name: "Own bridge" });
  const before = await reviewer.follow();

  await setRole(server, reviewer, "member");
  const demoted = await reviewer.follow(before.cursor);
  expect(demoted.changes).toMatchObject([{ removed: bridge.id }, { case: { id: own.id } }]);

  await setRole(server, reviewer, "reviewer");
  const { changes } = await reviewer.follow(demoted.cursor);
  expect(changes.map((change) => change.case.id)).toEqual([bridge.id, own.id]);
});

test("a demoted reviewer's unsent edit is held, and only their own case stays locked", async () => {
  const { server, phone, reviewer, bridge } = await twoDevicesWithCase();
  const own = await reviewer.create("bridges", { name: "Own bridge" });
  for (const known of [bridge, own]) succeeded(await reviewer.put(casePath(known, "/lock")));

  await setRole(server, reviewer, "member");
  expect((await phone.read(bridge)).lock).toBeNull();
  expect((await reviewer.read(own)).lock).toMatchObject({ mine: true });
  const { status, body } = await reviewer.patch(bridge, { span: 14 });
  expect([status, body.heldEditId]).toEqual([404, expect.any(String)]);
});

test("a pairing code that an admin made for a member ends with their promotion", async () => {
  const server = await startServer();
  const [admin, user] = [await server.browser(), await server.addUser()];
  const [{ id: appId }] = (await admin.query("pairing.apps")).data.apps;
  succeeded(await admin.mutate("pairing.create", { userId: user.id, appId }));
  await setRole(server, { user }, "reviewer");
  expect(await server.db.$count(grantCodes)).toBe(0);
});

test("an admin searches users by plain text, and pages through them by name", async () => {
  const server = await startServer();
  const admin = await server.browser(await server.addUser("admin", "Zed"));
  for (const name of ["bo", "Ana", "100% Cy"]) await server.addUser("member", name);
  const list = async (input) => (await admin.query("users.list", input)).data;
  const names = ({ users }) => users.map(({ name }) => name);

  const first = await list({ limit: 2 });
  expect(names(first)).toEqual(["100% Cy", "Ana"]);
  expect(names(await list({ cursor: first.cursor }))).toEqual(["bo", "Zed"]);
  expect(names(await list({ q: "%" }))).toEqual(["100% Cy"]);
  expect(names(await list({ q: "ZED@" }))).toEqual(["Zed"]);
  expect(JSON.stringify(first)).not.toContain("argon2");
});

test("the directory gives anybody names, but no addresses, roles or suspended users", async () => {
  const server = await startServer();
  const phone = await server.phone();
  const [ana, gone] = [
    await server.addUser("admin", "Ana"),
    await server.addUser("member", "Anabel"),
  ];
  await server.operator.users.suspend({ user: gone.id });
  const find = async (q) => (await phone.query("users.directory", { q })).data.people;

  expect(await find("an")).toEqual([{ id: ana.id, name: "Ana" }]);
  expect(await find("ANA@example.org")).toEqual([{ id: ana.id, name: "Ana" }]);
  expect(await find("ana@ex")).toEqual([]);
  expect((await server.appOnly().query("users.directory")).status).toBe(401);
});

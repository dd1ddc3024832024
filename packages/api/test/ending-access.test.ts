import { grantCodes } from "@fieldcase/db";
import { expect, test } from "vitest";
import { operatorCaller } from "../src/index.ts";
import {
  accountEvents,
  asVisitor,
  browserSignIn,
  phoneSignIn,
  tokenOf,
  untilWaiting,
} from "./harness/accounts.ts";
import {
  casePath,
  createBrowser,
  password,
  startServer,
  succeeded,
  twoDevicesWithCase,
} from "./harness/index.ts";

const next = "otter window saffron";
const change = (browser, more = {}) =>
  browser.mutate("users.changePassword", { currentPassword: password, password: next, ...more });

test.each([
  ["a new password", ({ own }) => change(own)],
  ["a suspension", ({ own, admin }) => admin.mutate("users.suspend", { user: own.user.id })],
])("%s ends tokens, sessions, locks, links and codes, and nobody else's", async (_, act) => {
  const { server, phone, tablet, reviewer, bridge } = await twoDevicesWithCase();
  const { user } = phone;
  const [own, other] = [await server.browser(user), await server.browser(user)];
  const admin = await server.browser();
  succeeded(await phone.put(casePath(bridge, "/lock")));
  const { link } = (await admin.mutate("users.sendLink", { user: user.id })).data;
  const [{ id: appId }] = (await admin.query("pairing.apps")).data.apps;
  succeeded(await admin.mutate("pairing.create", { userId: user.id, appId }));
  succeeded(await admin.mutate("pairing.create", { appId }));

  succeeded(await act({ own, admin }));
  // So that what follows has ended, and is not merely barred.
  await server.operator.users.reinstate({ user: user.id });

  for (const device of [phone, tablet]) {
    expect((await device.get("/me")).body.code).toBe("invalid_user_token");
  }
  expect((await other.query("users.me")).status).toBe(401);
  expect((await reviewer.read(bridge)).lock).toBeNull();
  const reset = await asVisitor(server, "users.resetPassword", { token: tokenOf(link), password });
  expect(reset.status).toBe(410);
  expect(await server.db.select().from(grantCodes)).toMatchObject([{ userId: admin.user.id }]);
});

test("the browser that changes the password goes on under a new cookie", async () => {
  const server = await startServer();
  const browser = await server.browser("member");
  const copy = Object.assign(createBrowser(server.url), { cookie: browser.cookie });
  await change(browser);
  expect((await browser.query("users.me")).status).toBe(200);
  expect((await copy.query("users.me")).status).toBe(401);
  expect(await phoneSignIn(server, browser.user)).toBe("invalid_credentials");
  expect(await phoneSignIn(server, browser.user, { password: next })).toBe("ok");
  expect(await accountEvents(server, browser.user)).toContain("user.password_changed");
});

test("a change needs the current password, which cannot be guessed at leisure", async () => {
  const server = await startServer();
  const browser = await server.browser("member");
  const codes = new Set();
  for (let n = 0; n < 40; n++) {
    codes.add((await change(browser, { currentPassword: `guess ${n}` })).problem.code);
  }
  expect([...codes]).toEqual(["invalid_credentials", "rate_limited"]);
});

test("a common password is refused wherever one is chosen, and nothing changes", async () => {
  const server = await startServer();
  const admin = await server.browser();
  const { link } = await server.operator.users.sendLink({ user: admin.user.id });
  const person = { email: "ana@example.org", name: "Ana", role: "member" };
  for (const answer of [
    await change(admin, { password: "Password1" }),
    await admin.mutate("users.add", { ...person, password: "qwertyuiop" }),
    await asVisitor(server, "users.resetPassword", { token: tokenOf(link), password: "iloveyou" }),
  ]) {
    expect(answer.problem.errors).toEqual([
      { path: "/password", message: expect.stringContaining("most common") },
    ]);
  }
  expect(await browserSignIn(server, admin.user)).toBe("ok");
});

test("a suspended user cannot sign in, and only their password tells why", async () => {
  const server = await startServer();
  const [admin, user] = [await server.browser(), await server.addUser()];
  await admin.mutate("users.suspend", { user: user.id, reason: "Left the project" });
  await admin.mutate("users.suspend", { user: user.id });
  for (const signIn of [phoneSignIn, browserSignIn]) {
    expect(await signIn(server, user)).toBe("account_suspended");
    expect(await signIn(server, user, { password: "wrong" })).toBe("invalid_credentials");
  }
  expect((await admin.mutate("users.sendLink", { user: user.id })).status).toBe(409);

  await admin.mutate("users.reinstate", { user: user.email });
  expect(await phoneSignIn(server, user)).toBe("ok");
  expect(await accountEvents(server, user)).toEqual([
    "user.added",
    "user.suspended",
    "user.reinstated",
  ]);
});

test("sign-ins whose password was checked just before a suspension lose", async () => {
  const server = await startServer({ settings: { rateLimit: false } });
  const user = await server.addUser();
  const { signIns } = await server.db.transaction(async (db) => {
    await operatorCaller({ ...server.services, db }).users.suspend({ user: user.id });
    const signIns = Promise.all([phoneSignIn(server, user), browserSignIn(server, user)]);
    await untilWaiting(server, 2);
    return { signIns };
  });
  expect(await signIns).toEqual(["account_suspended", "account_suspended"]);
});

import { expect, test } from "vitest";
import { accountEvents, asVisitor, phoneSignIn, tokenOf } from "./harness/accounts.ts";
import { createBrowser, password, startServer } from "./harness/index.ts";

const ana = { email: "ana@example.org", name: "Ana Silva", role: "reviewer" };

async function invited() {
  const server = await startServer();
  const admin = await server.browser();
  const { user, link } = (await admin.mutate("users.invite", ana)).data;
  const accept = async (token = tokenOf(link), chosen = password) =>
    (await asVisitor(server, "users.acceptInvitation", { token, password: chosen })).problem?.code;
  return { server, admin, user, link, accept };
}

test("an invited user chooses a password, and is signed in with the role given", async () => {
  const { server, user, link } = await invited();
  expect(link).toMatch(/^\/invitation#fcl_/);
  expect(await phoneSignIn(server, ana, { password: "" })).toBe("invalid_credentials");

  const [browser, token] = [createBrowser(server.url), tokenOf(link)];
  const greeting = await browser.mutate("users.readInvitation", { token });
  expect(greeting.data).toEqual({ name: ana.name, email: ana.email });
  await browser.mutate("users.acceptInvitation", { token, password });
  expect((await browser.query("users.me")).data.user).toEqual({ id: user.id, ...ana });
  expect(await phoneSignIn(server, ana)).toBe("ok");
  expect(await accountEvents(server, user)).toEqual(["user.invited", "user.joined"]);
});

test("an invitation works once, also when it is opened three times at once", async () => {
  const { accept } = await invited();
  const outcomes = await Promise.all([accept(), accept(), accept()]);
  expect(outcomes.sort()).toEqual(["link_expired", "link_expired", undefined]);
});

test("an invitation survives a poor password, resets none, and lasts seven days", async () => {
  const { server, link, accept } = await invited();
  const token = tokenOf(link);
  expect((await asVisitor(server, "users.resetPassword", { token, password })).status).toBe(410);
  server.clock.advance("167h");
  expect(await accept(token, "password123")).toBe("invalid_request");
  expect((await asVisitor(server, "users.readInvitation", { token })).status).toBe(200);
  server.clock.advance("1h");
  expect(await accept()).toBe("link_expired");
  expect((await server.operator.users.list({ q: "ana" })).users).toMatchObject([
    { status: "invited", openLink: false },
  ]);
});

test("inviting again ends the earlier link", async () => {
  const { admin, user, accept } = await invited();
  const { kind, link } = (await admin.mutate("users.sendLink", { user: user.id })).data;
  expect(kind).toBe("invitation");
  expect([await accept(), await accept(tokenOf(link))]).toEqual(["link_expired", undefined]);
});

test("correcting an address ends the link that went to the wrong one", async () => {
  const { admin, user, accept } = await invited();
  await admin.mutate("users.change", { user: user.id, email: "ana.silva@example.org" });
  expect(await accept()).toBe("link_expired");
});

test.each([
  ["suspend", {}],
  ["change", { role: "reviewer" }],
])("an admin's links end with their rights, by users.%s", async (procedure, input) => {
  const { server, admin, accept } = await invited();
  await server.addUser("admin");
  await server.operator.users[procedure]({ user: admin.user.id, ...input });
  expect(await accept()).toBe("link_expired");
});

test("an address is the same whatever its case and stray spaces", async () => {
  const { server, admin, accept } = await invited();
  const email = "\u200b ANA@Example.org\u00a0";
  expect((await admin.mutate("users.invite", { ...ana, email })).problem.code).toBe("email_taken");
  const change = await admin.mutate("users.change", { user: admin.user.id, email });
  expect(change.problem.code).toBe("email_taken");
  await accept();
  expect(await phoneSignIn(server, { email })).toBe("ok");
});

test("a reset link changes nothing until it is used, and lasts a day", async () => {
  const server = await startServer();
  const [admin, phone] = [await server.browser(), await server.phone()];
  const newLink = async () => (await admin.mutate("users.sendLink", { user: phone.user.id })).data;
  const reset = async ({ link }) =>
    (
      await asVisitor(server, "users.resetPassword", {
        token: tokenOf(link),
        password: "otter window saffron",
      })
    ).status;

  const stale = await newLink();
  server.clock.advance("24h");
  expect(await reset(stale)).toBe(410);
  const fresh = await newLink();
  expect((await phone.get("/me")).status).toBe(200);
  expect([await reset(fresh), await reset(fresh)]).toEqual([200, 410]);
  expect((await phone.get("/me")).status).toBe(401);
  expect(await phoneSignIn(server, phone.user, { password: "otter window saffron" })).toBe("ok");
  expect((await accountEvents(server, phone.user)).slice(-2)).toEqual([
    "user.reset_link_made",
    "user.password_reset",
  ]);
});

test("an admin cannot get around their own password with a link", async () => {
  const admin = await (await startServer()).browser();
  const { problem } = await admin.mutate("users.sendLink", { user: admin.user.email });
  expect(problem.code).toBe("forbidden");
});

import { expect, test } from "vitest";
import { password } from "./harness/index.ts";
import { outcome, startOAuth } from "./harness/oauth.ts";

const noSecret = { client_secret: undefined };

test("a phone pairs, refreshes and signs out with no password and no secret", async () => {
  const { server, browser, app, events } = await startOAuth({ isPublic: false, scope: "write" });
  const { data } = await browser.mutate("pairing.create", { appId: app.id });
  expect(data).toEqual({
    code: expect.stringMatching(/^fcp_[\w-]{43}$/),
    url: `${server.url}/field/pair#code=${data.code}&client_id=${app.clientId}`,
    expiresAt: "2031-03-03T09:10:00.000Z",
  });
  const { body: first } = await app.pair(data.code, { device_name: "Tecno" });
  expect(first.scope).toBe("read write");
  expect((await app.me(first)).body).toEqual({
    user: browser.user,
    device: { id: first.device_id, name: "Tecno" },
  });
  expect(outcome(await app.refresh(first, { client_secret: "wrong" }))).toBe("401 invalid_client");
  const { body: second } = await app.refresh(first, noSecret);
  expect(outcome(await app.post("revoke", { token: second.refresh_token, ...noSecret }))).toBe(
    "200",
  );
  expect(outcome(await app.refresh(second, noSecret))).toBe("400 invalid_grant");
  expect(await events()).toEqual([
    "pairing.created",
    "device.paired",
    "device.renewed",
    "device.signed_out",
  ]);
});

test("a code works once, also in parallel, and a second scan undoes nothing", async () => {
  const { app, pairingCode } = await startOAuth();
  const code = await pairingCode();
  const answers = await Promise.all([1, 2, 3].map(() => app.pair(code)));
  expect(answers.map(outcome).sort()).toEqual(["200", "400 invalid_grant", "400 invalid_grant"]);
  expect(outcome(await app.pair(code))).toBe("400 invalid_grant");
  expect(outcome(await app.me(answers.find(({ status }) => status === 200).body))).toBe("200");
});

test("a code is for one app and ten minutes", async () => {
  const { server, app, addApp, pairingCode } = await startOAuth();
  const [first, second] = [await pairingCode(), await pairingCode()];
  expect(outcome(await (await addApp()).pair(first))).toBe("400 invalid_grant");
  server.clock.advance("599s");
  expect(outcome(await app.pair(first))).toBe("200");
  server.clock.advance("1s");
  expect(outcome(await app.pair(second))).toBe("400 invalid_grant");
});

test("everybody pairs themselves, and only an admin a member", async () => {
  const { server, app } = await startOAuth();
  const roles = ["member", "reviewer", "admin"];
  const others = await Promise.all(roles.map((role) => server.addUser(role)));
  for (const role of roles) {
    const maker = await server.browser(role);
    for (const user of [maker.user, ...others]) {
      const { data, problem } = await maker.mutate("pairing.create", {
        appId: app.id,
        userId: user.id,
      });
      const may = user === maker.user || (role === "admin" && user.role === "member");
      if (may) expect((await app.me((await app.pair(data.code)).body)).body.user).toEqual(user);
      else expect(problem.code, `${role} for ${user.role}`).toBe("forbidden");
    }
  }
});

test("a device cannot pair itself a new sign-in", async () => {
  const { server, app } = await startOAuth();
  for (const device of [await server.phone("admin"), app.device(await app.signIn())]) {
    const { problem } = await device.mutate("pairing.create", { appId: app.id });
    expect(problem.code).toBe("insufficient_scope");
  }
});

test("no code is made for an unknown or suspended user or app", async () => {
  const { server, browser, app } = await startOAuth();
  const admin = await server.browser();
  const refusal = async (input) =>
    (await admin.mutate("pairing.create", { appId: app.id, ...input })).problem.code;
  expect(await refusal({ userId: crypto.randomUUID() })).toBe("not_found");
  expect(await refusal({ appId: crypto.randomUUID() })).toBe("not_found");
  await server.operator.users.suspend({ user: browser.user.id });
  expect(await refusal({ userId: browser.user.id })).toBe("forbidden");
  await server.operator.apps.suspend({ id: app.id });
  expect(await refusal({})).toBe("app_suspended");
  expect((await admin.query("pairing.apps")).data.apps).toEqual([
    { id: server.app.id, name: "Survey app", isBuiltIn: false },
    { id: expect.any(String), name: "Field app", isBuiltIn: true },
  ]);
});

test.each([
  [
    "the user is suspended, even briefly",
    async ({ users, member }) => {
      await users.suspend({ user: member.user.id });
      await users.reinstate({ user: member.user.id });
    },
  ],
  [
    "the password changes",
    ({ member }) =>
      member.mutate("users.changePassword", {
        currentPassword: password,
        password: "quiet herons wade at dusk",
      }),
  ],
  [
    "the user becomes a reviewer",
    ({ users, member }) => users.change({ user: member.user.id, role: "reviewer" }),
  ],
  [
    "its maker stops being an admin",
    ({ users, admin }) => users.change({ user: admin.user.id, role: "reviewer" }),
  ],
  ["its maker's session ends", ({ admin }) => admin.mutate("browserSessions.signOut")],
])("a code dies when %s", async (_, act) => {
  const { server, browser: member, app } = await startOAuth();
  const [admin] = [await server.browser(), await server.addUser("admin")];
  const { data } = await admin.mutate("pairing.create", { appId: app.id, userId: member.user.id });
  await act({ users: server.operator.users, member, admin });
  expect(outcome(await app.pair(data.code))).toBe("400 invalid_grant");
});

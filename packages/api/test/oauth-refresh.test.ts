import { sql } from "drizzle-orm";
import { expect, test } from "vitest";
import { password } from "./harness/index.ts";
import { createOAuthApp, outcome, startOAuth } from "./harness/oauth.ts";

test("an access token lasts an hour however it is used, and reads write nothing", async () => {
  const { server, app } = await startOAuth();
  const tokens = await app.signIn();
  const versions = () =>
    server.db.execute(
      sql`select xmin::text from devices union all select xmin::text from user_tokens`,
    );
  const before = await versions();
  server.clock.advance("59s");
  expect((await app.me(tokens)).headers.get("User-Token-Expires")).toBe("2031-03-03T10:00:00.000Z");
  expect(await versions()).toEqual(before);
  server.clock.advance("3540s");
  expect(outcome(await app.me(tokens))).toBe("200");
  server.clock.advance("1s");
  expect(outcome(await app.me(tokens))).toBe("401 access_token_expired");
  expect(outcome(await app.device(tokens).get("/configurations"))).toBe("401 access_token_expired");
});

test("lost and parallel refreshes, on two servers, are all told one successor", async () => {
  const { server, app, events } = await startOAuth();
  const atPeer = createOAuthApp((await server.startPeer()).url, app);
  const first = await app.signIn();
  const answers = await Promise.all([app, atPeer, app, atPeer].map((at) => at.refresh(first)));
  server.clock.advance("20d");
  const { body: late } = await app.refresh(first);
  expect(late.refresh_token).not.toBe(first.refresh_token);
  expect(answers.map(({ body }) => body.refresh_token)).toEqual(Array(4).fill(late.refresh_token));
  expect(outcome(await atPeer.me(late))).toBe("200");
  expect((await events()).slice(2)).toEqual(["device.renewed"]);
});

test.each(["me", "refresh"])(
  "30 s after %s shows that an answer arrived, the old token is a copy",
  async (use) => {
    const { server, app, devices, events } = await startOAuth();
    const first = await app.signIn();
    const { body: second } = await app.refresh(first);
    await app[use](second);
    server.clock.advance("29s");
    const { body: inFlight } = await app.refresh(first);
    expect(inFlight.refresh_token).toBe(second.refresh_token);
    expect(outcome(await app.me(inFlight))).toBe("200");
    server.clock.advance("1s");
    expect(outcome(await app.refresh(first))).toBe("400 invalid_grant");
    expect(outcome(await app.refresh(first))).toBe("400 invalid_grant");
    expect(await devices()).toMatchObject([{ status: "active", flaggedAt: expect.any(String) }]);
    expect((await events()).filter((action) => action === "device.flagged")).toHaveLength(1);
    expect(outcome(await app.refresh(second))).toBe("200");
  },
);

test("by policy, a copied refresh token signs the device out", async () => {
  const { server, app, devices } = await startOAuth({ onCopiedToken: "sign_out" });
  const first = await app.signIn();
  const { body: second } = await app.refresh(first);
  await app.me(second);
  server.clock.advance("30s");
  expect(outcome(await app.refresh(first))).toBe("400 invalid_grant");
  expect(outcome(await app.me(second))).toBe("401 invalid_user_token");
  expect(await devices()).toMatchObject([{ status: "copied" }]);
});

test("refreshing ends at max-age, or after too long a pause", async () => {
  const { server, app } = await startOAuth({ idle: "2h", renewWithin: "1h", maxAge: "4h" });
  const [busy, resting] = [await app.signIn(), await app.signIn()];
  server.clock.advance("179m");
  const { body: second } = await app.refresh(busy);
  server.clock.advance("1m");
  expect(outcome(await app.refresh(resting))).toBe("400 invalid_grant");
  server.clock.advance("59m");
  const { body: last } = await app.refresh(second);
  expect(last.expires_in).toBe(60);
  server.clock.advance("1m");
  expect((await app.me(last)).status).toBe(401);
  expect(outcome(await app.refresh(last))).toBe("400 invalid_grant");
});

test("a refresh can narrow one access token, and never widen the grant", async () => {
  const { app } = await startOAuth();
  const first = await app.signIn({ scope: "write" });
  expect(outcome(await app.refresh(first, { scope: "review" }))).toBe("400 invalid_scope");
  const { body: narrow } = await app.refresh(first, { scope: "read" });
  expect(narrow.scope).toBe("read");
  expect((await app.refresh(narrow)).body.scope).toBe("read write");
});

test("a refresh takes the app that the token is for, and its secret", async () => {
  const { app, addApp } = await startOAuth({ isPublic: false });
  const tokens = await app.signIn();
  expect(outcome(await (await addApp()).refresh(tokens))).toBe("400 invalid_grant");
  expect(outcome(await app.refresh(tokens, { client_secret: undefined }))).toBe(
    "401 invalid_client",
  );
  expect(outcome(await app.refresh(tokens))).toBe("200");
});

test("a suspended app is told to try later, and loses neither code nor token", async () => {
  const { server, app } = await startOAuth({ isPublic: false });
  const [tokens, { code }] = [await app.signIn(), await app.authorize()];
  const calls = () => [
    app.refresh(tokens),
    app.trade(code),
    app.post("token", { grant_type: "client_credentials" }),
  ];
  await server.operator.apps.suspend({ id: app.id });
  for (const { body } of await Promise.all(calls())) {
    expect(body).toMatchObject({ error: "temporarily_unavailable", code: "app_suspended" });
  }
  expect(outcome(await app.me(tokens))).toBe("403 app_suspended");
  await server.operator.apps.reinstate({ id: app.id });
  expect((await Promise.all(calls())).map(outcome)).toEqual(["200", "200", "200"]);
});

test("so is an app over its rate limit, which wrong grants do not spend", async () => {
  const { server, app } = await startOAuth({ rateLimit: 2 });
  const tokens = await app.signIn();
  await app.refresh({ refresh_token: "wrong" });
  await app.pair("wrong");
  expect(outcome(await app.me(tokens))).toBe("200");
  const refused = await app.refresh(tokens);
  expect(outcome(refused)).toBe("429 temporarily_unavailable");
  expect(refused.headers.get("Retry-After")).toBe("60");
  server.clock.advance("60s");
  expect(outcome(await app.refresh(tokens))).toBe("200");
});

test("an outdated app keeps its tokens, and gets in once it tells a newer version", async () => {
  const { app, changeApp, devices } = await startOAuth();
  const tokens = await app.signIn({}, { app_version: "1.0" });
  await changeApp({ minAppVersion: "2" });
  const { body } = await app.refresh(tokens);
  expect(body).toMatchObject({ error: "unauthorized_client", minAppVersion: "2" });
  expect(outcome(await app.trade((await app.authorize()).code))).toBe("403 unauthorized_client");
  expect(outcome(await app.refresh(tokens, { app_version: "2.1" }))).toBe("200");
  expect(await devices()).toMatchObject([{ appVersion: "2.1" }]);
});

test("under a cap of one device, the newest wins", async () => {
  const { app } = await startOAuth({ maxDevices: 1 });
  const [older, newer] = [await app.signIn(), await app.signIn()];
  expect([(await app.me(older)).status, (await app.me(newer)).status]).toEqual([401, 200]);
});

test.each([
  [
    "a revocation",
    async ({ browser, devices }) =>
      browser.mutate("devices.revoke", { id: (await devices())[0].id }),
  ],
  [
    "a suspension",
    ({ server, browser }) => server.operator.users.suspend({ user: browser.user.id }),
  ],
  [
    "a new password",
    ({ browser }) =>
      browser.mutate("users.changePassword", {
        currentPassword: password,
        password: "quiet herons wade at dusk",
      }),
  ],
])("%s ends both tokens at once, on every server", async (_, act) => {
  const stage = await startOAuth();
  const atPeer = createOAuthApp((await stage.server.startPeer()).url, stage.app);
  const tokens = await stage.app.signIn();
  expect(outcome(await atPeer.me(tokens))).toBe("200");
  await act(stage);
  expect(outcome(await atPeer.me(tokens))).toBe("401 invalid_user_token");
  expect(outcome(await atPeer.refresh(tokens))).toBe("400 invalid_grant");
});

test("no refresh that races a revocation leaves a token behind", async () => {
  const { app } = await startOAuth();
  for (let round = 0; round < 5; round++) {
    const tokens = await app.signIn();
    const [early, , late] = await Promise.all([
      app.refresh(tokens),
      app.post("revoke", { token: tokens.refresh_token }),
      app.refresh(tokens),
    ]);
    for (const { status, body } of [early, late]) {
      expect(outcome(await app.refresh(status === 200 ? body : tokens))).toBe("400 invalid_grant");
      expect((await app.me(status === 200 ? body : tokens)).status).toBe(401);
    }
  }
});

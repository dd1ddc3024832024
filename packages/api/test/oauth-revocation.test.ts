import { expect, test } from "vitest";
import { outcome, startOAuth } from "./harness/oauth.ts";

const noSecret = { client_secret: undefined };

async function withEveryToken() {
  const stage = await startOAuth({ isPublic: false });
  const tokens = await stage.app.signIn({ scope: "read" }, { device_id: "tablet" });
  const appToken = await stage.server.appToken(stage.app);
  const phone = await stage.server.phone("member", { app: { appToken } });
  const all = [tokens.access_token, appToken, phone.userToken, tokens.refresh_token];
  const about = async (token) => (await stage.app.post("introspect", { token })).body;
  return { ...stage, tokens, all, about };
}

test("an app learns about each kind of its tokens, and gives each up", async () => {
  const { app, all, about } = await withEveryToken();
  for (const token of all) {
    expect(await about(token)).toMatchObject({ active: true, client_id: app.clientId });
    expect(outcome(await app.post("revoke", { token, token_type_hint: "other" }))).toBe("200");
    expect(await about(token)).toEqual({ active: false });
    expect(outcome(await app.post("revoke", { token }))).toBe("200");
  }
});

test("another app, or one without its secret, neither sees nor revokes them", async () => {
  const { app, addApp, all, about } = await withEveryToken();
  const other = await addApp({ isPublic: false });
  for (const token of all) {
    expect((await other.post("introspect", { token })).body).toEqual({ active: false });
    expect(outcome(await other.post("revoke", { token }))).toBe("400 invalid_grant");
    for (const endpoint of ["introspect", "revoke"]) {
      expect(outcome(await app.post(endpoint, { token, ...noSecret }))).toBe("401 invalid_client");
    }
    expect((await about(token)).active).toBe(true);
  }
  expect(outcome(await app.post("revoke", {}))).toBe("400 invalid_request");
});

test("introspection names the user, the device and the scope, until the token expires", async () => {
  const { server, browser, app, tokens, about } = await withEveryToken();
  expect(await about(tokens.access_token)).toEqual({
    active: true,
    iss: server.url,
    client_id: app.clientId,
    sub: browser.user.id,
    username: browser.user.email,
    device_id: "tablet",
    scope: "read",
    token_type: "Bearer",
    exp: server.clock.now() / 1_000 + 3_600,
  });
  server.clock.advance("1h");
  expect(await about(tokens.access_token)).toEqual({ active: false });
});

test("asking about an old token flags nothing", async () => {
  const { server, app, tokens, about, devices } = await withEveryToken();
  await app.me((await app.refresh(tokens)).body);
  server.clock.advance("30s");
  expect(await about(tokens.refresh_token)).toEqual({ active: false });
  expect(await devices()).toMatchObject([{ flaggedAt: null }]);
});

test("a suspended app can still sign a device out", async () => {
  const { server, app, tokens, devices } = await withEveryToken();
  await server.operator.apps.suspend({ id: app.id });
  expect(outcome(await app.post("revoke", { token: tokens.refresh_token }))).toBe("200");
  expect(await devices()).toMatchObject([{ status: "signed_out" }]);
});

test("a client may not claim two identities", async () => {
  const { server, app, tokens } = await withEveryToken();
  const basic = {
    Authorization: `Basic ${btoa(`${server.app.clientId}:${server.app.clientSecret}`)}`,
  };
  expect(outcome(await app.refresh(tokens, {}, basic))).toBe("400 invalid_request");
});

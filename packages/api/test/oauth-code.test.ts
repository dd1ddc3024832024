import { expect, test } from "vitest";
import { bridges, createBrowser, password } from "./harness/index.ts";
import { outcome, redirectUri, startOAuth } from "./harness/oauth.ts";

test("a user consents, and the app becomes one of their devices", async () => {
  const { server, browser, app, devices, events } = await startOAuth({ developer: "Delta Labs" });
  expect(
    (await browser.query("oauth.consent", { query: app.query({ scope: "write" }) })).data,
  ).toEqual({
    app: { name: "Maps", developer: "Delta Labs" },
    user: browser.user,
    scope: "write",
    redirectUri,
  });
  const { code, ...rest } = await app.authorize({ scope: "write" });
  expect(rest).toEqual({ state: "xyz", iss: server.url });

  const told = { device_id: "tab-1", device_name: "Tablet", platform: "iOS", app_version: "2.0" };
  const { body, headers } = await app.trade(code, told);
  expect(headers.get("Cache-Control")).toBe("no-store");
  expect(body).toEqual({
    access_token: expect.stringMatching(/^fco_[\w-]{43}$/),
    refresh_token: expect.stringMatching(/^fcr_[\w-]{43}$/),
    token_type: "Bearer",
    expires_in: 3_600,
    scope: "read write",
    device_id: "tab-1",
  });
  expect((await app.me(body)).body.device).toEqual({ id: "tab-1", name: "Tablet" });
  expect(await devices()).toMatchObject([{ platform: "iOS", appVersion: "2.0", status: "active" }]);
  expect(await events()).toEqual(["oauth.authorized", "device.signed_in"]);
});

test("a faulty client or redirect URI is refused without a redirect", async () => {
  const { browser, app } = await startOAuth();
  for (const query of [
    app.query({ client_id: undefined }),
    app.query({ client_id: "app_\0" }),
    app.query({ redirect_uri: undefined }),
    app.query({ redirect_uri: `${redirectUri}/more` }),
    `${app.query()}&redirect_uri=${redirectUri}`,
  ]) {
    expect((await browser.query("oauth.consent", { query })).problem.code).toBe("invalid_request");
    const { problem } = await browser.mutate("oauth.decide", { query, allow: "read" });
    expect(problem.code).toBe("invalid_request");
  }
});

test("any other fault goes back to the app, with no code", async () => {
  const { server, app } = await startOAuth({ scope: "write" });
  const back = { error_description: expect.any(String), state: "xyz", iss: server.url };
  for (const [changes, error] of [
    [{ response_type: "token" }, "unsupported_response_type"],
    [{ response_type: undefined }, "invalid_request"],
    [{ code_challenge: undefined }, "invalid_request"],
    [{ code_challenge: "short" }, "invalid_request"],
    [{ code_challenge_method: "plain" }, "invalid_request"],
    [{ code_challenge_method: undefined }, "invalid_request"],
    [{ scope: "review" }, "invalid_scope"],
  ]) {
    expect(await app.authorize(changes)).toEqual({ ...back, error });
  }
  expect(await app.authorize({}, null)).toEqual({ ...back, error: "access_denied" });
  await server.operator.apps.suspend({ id: app.id });
  expect(await app.authorize()).toEqual({ ...back, error: "temporarily_unavailable" });
});

test("only the dashboard's own page consents", async () => {
  const { server, browser, app } = await startOAuth();
  const input = { query: app.query(), allow: "review" };
  const device = app.device(await app.signIn());
  expect((await device.mutate("oauth.decide", input)).problem.code).toBe("insufficient_scope");
  expect((await createBrowser(server.url).mutate("oauth.decide", input)).status).toBe(401);
  const elsewhere = { Origin: "https://example.org" };
  expect((await browser.mutate("oauth.decide", input, elsewhere)).problem.code).toBe("forbidden");
});

test("a code takes its own app, secret, verifier and URI, and a wrong try leaves it good", async () => {
  const { app, addApp } = await startOAuth({ isPublic: false });
  const other = await addApp();
  const { code } = await app.authorize();
  for (const [form, expected] of [
    [{ code_verifier: "x".repeat(43) }, "400 invalid_grant"],
    [{ code_verifier: undefined }, "400 invalid_request"],
    [{ redirect_uri: "org.example.other:/back" }, "400 invalid_grant"],
    [{ client_id: other.clientId, client_secret: undefined }, "400 invalid_grant"],
    [{ client_secret: undefined }, "401 invalid_client"],
    [{ client_secret: "wrong" }, "401 invalid_client"],
    [{ device_id: "\0" }, "400 invalid_request"],
  ]) {
    expect(outcome(await app.trade(code, form)), JSON.stringify(form)).toBe(expected);
  }
  expect(outcome(await app.pair(code))).toBe("400 invalid_grant");
  expect(outcome(await app.trade(code))).toBe("200");
});

test("a code lasts two minutes", async () => {
  const { server, app } = await startOAuth();
  const [first, second] = [await app.authorize(), await app.authorize()];
  server.clock.advance("119s");
  expect(outcome(await app.trade(first.code))).toBe("200");
  server.clock.advance("1s");
  expect(outcome(await app.trade(second.code))).toBe("400 invalid_grant");
});

test("a replayed code revokes all that came of it, but not without the verifier", async () => {
  const { server, app, events } = await startOAuth();
  const { code } = await app.authorize();
  const { body: tokens } = await app.refresh((await app.trade(code)).body);
  server.clock.advance("10m");
  await app.trade(code, { code_verifier: "x".repeat(43) });
  expect(outcome(await app.me(tokens))).toBe("200");

  expect(outcome(await app.trade(code))).toBe("400 invalid_grant");
  expect(outcome(await app.me(tokens))).toBe("401 invalid_user_token");
  expect(outcome(await app.refresh(tokens))).toBe("400 invalid_grant");
  expect((await events()).slice(-2)).toEqual(["oauth.code_replayed", "device.signed_out"]);
});

test("of parallel trades one succeeds, and is revoked by the rest", async () => {
  const { app } = await startOAuth();
  const { code } = await app.authorize();
  const answers = await Promise.all([1, 2, 3].map(() => app.trade(code)));
  expect(answers.map(outcome).sort()).toEqual(["200", "400 invalid_grant", "400 invalid_grant"]);
  expect((await app.me(answers.find(({ status }) => status === 200).body)).status).toBe(401);
});

test("a replayed code leaves the device's later sign-in alone", async () => {
  const { app } = await startOAuth();
  const { code } = await app.authorize();
  await app.trade(code, { device_id: "tablet" });
  const later = await app.signIn({}, { device_id: "tablet" });
  expect(outcome(await app.trade(code))).toBe("400 invalid_grant");
  expect(outcome(await app.me(later))).toBe("200");
});

test("a token does no more than the user saw, the app asked and the app may now", async () => {
  const { app, changeApp } = await startOAuth({}, { configurations: [bridges] });
  const write = async (tokens) =>
    outcome(await app.device(tokens).post(`/cases/${bridges.code}`, { data: {} }));
  const { body: sawRead } = await app.trade((await app.authorize({}, "read")).code);
  const [askedRead, wide] = [await app.signIn({ scope: "read" }), await app.signIn()];
  expect(await write(sawRead)).toBe("403 insufficient_scope");
  expect(await write(askedRead)).toBe("403 insufficient_scope");
  expect(await write(wide)).toBe("201");
  await changeApp({ scope: "read" });
  expect(await write(wide)).toBe("403 insufficient_scope");
});

test("no token passes for one of another kind, or of another app", async () => {
  const { server, browser, app } = await startOAuth({ isPublic: false });
  const tokens = await app.signIn();
  const appToken = await server.appToken(app);
  const phone = await server.phone("member", { app: { appToken } });
  expect(outcome(await app.me(tokens, { "App-Token": appToken }))).toBe("200");
  const ofAnother = { "App-Token": server.app.appToken };
  expect(outcome(await app.me(tokens, ofAnother))).toBe("401 invalid_user_token");
  const asUserToken = phone.clone({ userToken: tokens.refresh_token });
  expect(outcome(await asUserToken.get("/me"))).toBe("401 invalid_user_token");
  for (const refresh_token of [tokens.access_token, phone.userToken, appToken]) {
    expect(outcome(await app.refresh({ refresh_token }))).toBe("400 invalid_grant");
  }
  const signIn = { email: browser.user.email, password, device: { id: "other" } };
  expect(outcome(await app.device(tokens).post("/sessions", signIn))).toBe("401 invalid_app_token");
});

test("a public app gets no app token", async () => {
  const { app } = await startOAuth();
  const answer = await app.post("token", { grant_type: "client_credentials" });
  expect(outcome(answer)).toBe("400 unauthorized_client");
});

test("the built-in field app returns to this server's own callback, and no other app does", async () => {
  const { server, browser, app } = await startOAuth();
  const callback = `${server.url}/field/callback`;
  const consent = (client_id, redirect_uri) =>
    browser.query("oauth.consent", { query: app.query({ client_id, redirect_uri }) });

  expect((await consent("fieldcase-field", callback)).data).toMatchObject({
    app: { name: "Field app" },
    scope: "write",
  });
  for (const refused of [
    await consent("fieldcase-field", "https://example.org/field/callback"),
    await consent("fieldcase-field", `${callback}/more`),
    await consent(app.clientId, callback),
  ]) {
    expect(refused.text).toContain("registered for the app (redirect_uri)");
  }
});

test("saying no to the field app signs that browser out, and saying no to another does not", async () => {
  const { server, browser, app } = await startOAuth();
  await app.authorize({}, null);
  expect((await browser.query("users.me")).status).toBe(200);

  const link = { client_id: "fieldcase-field", redirect_uri: `${server.url}/field/callback` };
  const denial = await browser.mutate("oauth.decide", { query: app.query(link), allow: null });
  expect(denial.data.redirectTo).toContain("error=access_denied");
  expect((await browser.query("users.me")).status).toBe(401);
});

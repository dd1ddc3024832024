import { hash } from "node:crypto";
import { expect, test } from "vitest";
import { createKey } from "./harness/dpop.ts";
import { password, send, startServer } from "./harness/index.ts";
import { outcome, startOAuth } from "./harness/oauth.ts";

const me = "/api/v1/me";

async function paired(appOptions = {}, settings = {}) {
  const stage = await startOAuth(appOptions, { settings });
  const key = await createKey(settings.publicUrl ?? stage.server.url);
  const { code } = await stage.server.operator.pairing.create({
    appId: stage.app.id,
    userId: stage.browser.user.id,
  });
  const { body: tokens } = await key.atTokenEndpoint((proof) => stage.app.pair(code, {}, proof));
  const ath = hash("sha256", tokens.access_token, "base64url");
  const call = (DPoP, url = stage.server.url) =>
    send(url + me, "GET", { Authorization: `DPoP ${tokens.access_token}`, DPoP });
  return { ...stage, key, tokens, ath, call };
}

test("a bound access token is useless without its key", async () => {
  const { server, app, key, tokens, call } = await paired();
  expect(tokens.token_type).toBe("DPoP");
  expect(outcome(await key.me(tokens.access_token))).toBe("200");
  expect(outcome(await app.me(tokens))).toBe("401 invalid_dpop_proof");
  const unsigned = await call(undefined);
  expect(unsigned.headers.get("WWW-Authenticate")).toMatch(/^DPoP error="invalid_dpop_proof"/);
  const asBearer = { Authorization: `Bearer ${tokens.access_token}` };
  expect(outcome(await key.me(tokens.access_token, asBearer))).toBe("401 invalid_dpop_proof");
  const other = await createKey(server.url);
  expect(outcome(await other.me(tokens.access_token))).toBe("401 invalid_user_token");
});

test("a bound refresh token is too, and a copy cannot get the device signed out", async () => {
  const { server, app, key, tokens } = await paired({ onCopiedToken: "sign_out" });
  const refresh = (signer) => signer.atTokenEndpoint((proof) => app.refresh(tokens, {}, proof));
  const { body: second } = await refresh(key);
  await key.me(second.access_token);
  server.clock.advance("1m");
  expect(outcome(await app.refresh(tokens))).toBe("400 invalid_dpop_proof");
  expect(outcome(await refresh(await createKey(server.url)))).toBe("400 invalid_grant");
  expect(outcome(await key.me(second.access_token))).toBe("200");
});

test("a faulty proof is refused with its fault", async () => {
  const { server, key, ath, call } = await paired();
  const other = await createKey(server.url);
  const proof = (claims, ...more) => key.proof("GET", me, { ath, ...claims }, ...more);
  const shared = new Uint8Array(32);
  const sharedJwk = { kty: "oct", k: Buffer.from(shared).toString("base64url") };
  const [, payload] = (await proof()).split(".");
  const none = Buffer.from(JSON.stringify({ typ: "dpop+jwt", alg: "none", jwk: key.jwk }));
  for (const [jwt, fault] of [
    [await proof({ htm: "POST" }), "htm"],
    [await proof({ htu: `${server.url}/api/v1/devices` }), "htu"],
    [await proof({ htu: `https://example.org${me}` }), "htu"],
    [await proof({ ath: undefined }), "ath"],
    [await proof({ ath: "x".repeat(43) }), "ath"],
    [await proof({ jti: undefined }), "jti"],
    [await proof({ iat: undefined }), "iat"],
    [await proof({}, { typ: "JWT" }), "typ"],
    [await proof({ padding: "x".repeat(4_000) }), "limit"],
    [await proof({}, { jwk: other.jwk }), "signed"],
    [await proof({}, { jwk: key.privateJwk }), "signed"],
    [await proof({}, { alg: "HS256", jwk: sharedJwk }, shared), "signed"],
    [`${none.toString("base64url")}.${payload}.`, "signed"],
    [`${await proof()}, ${await proof()}`, "signed"],
    ["nonsense", "signed"],
  ]) {
    const expected = { code: "invalid_dpop_proof", detail: expect.stringContaining(fault) };
    expect((await call(jwt)).body).toMatchObject(expected);
  }
  expect(outcome(await call(await proof({ jti: "\0" })))).toBe("200");
});

test("a proof works once among all servers, which share their nonces", async () => {
  const { server, key, ath, call } = await paired({}, { publicUrl: "http://localhost:3000" });
  const peer = await server.startPeer();
  const proof = () => key.proof("GET", me, { ath });
  expect(outcome(await call(await proof(), peer.url))).toBe("200");
  const once = await proof();
  const answers = await Promise.all([server, peer, server, peer].map(({ url }) => call(once, url)));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 401, 401, 401]);
});

test("the server's nonce dates a proof, whatever the phone's clock says", async () => {
  const { server, key, ath, call } = await paired();
  const attempt = async (claims) => call(await key.proof("GET", me, { ath, ...claims }));
  const now = server.clock.now() / 1_000;
  for (const nonce of [undefined, "made up", `${Math.floor(now / 300)}.made-up`]) {
    expect(outcome(await attempt({ iat: now, nonce }))).toBe("401 use_dpop_nonce");
  }
  server.clock.advance("599s");
  expect(outcome(await attempt({ iat: now + 9 * 3_600 }))).toBe("200");
  server.clock.advance("1s");
  const stale = await attempt({});
  expect(outcome(stale)).toBe("401 use_dpop_nonce");
  const nonce = stale.headers.get("DPoP-Nonce");
  expect(outcome(await attempt({ iat: now - 9 * 3_600, nonce }))).toBe("200");
});

test("a code that names a key is traded by that key alone", async () => {
  const { server, app } = await startOAuth();
  const [key, other] = [await createKey(server.url), await createKey(server.url)];
  const { code } = await app.authorize({ dpop_jkt: key.thumbprint });
  const trade = (proof) => app.trade(code, {}, proof);
  expect(outcome(await trade())).toBe("400 invalid_dpop_proof");
  expect(outcome(await other.atTokenEndpoint(trade))).toBe("400 invalid_grant");
  expect(outcome(await key.atTokenEndpoint(trade))).toBe("200");
});

test("once an app requires DPoP, unbound sign-ins end and cannot be bound late", async () => {
  const { server, app, changeApp, pairingCode } = await startOAuth();
  const [tokens, key] = [await app.signIn(), await createKey(server.url)];
  const refresh = () => key.atTokenEndpoint((proof) => app.refresh(tokens, {}, proof));
  expect((await refresh()).body.token_type).toBe("Bearer");
  await changeApp({ requireDpop: true });
  expect(outcome(await app.me(tokens))).toBe("401 invalid_user_token");
  expect(outcome(await refresh())).toBe("400 invalid_grant");
  expect(outcome(await app.pair(await pairingCode()))).toBe("400 invalid_dpop_proof");
});

test.each([true, false])(
  "a password sign-in binds its user token and the successor (required: %s)",
  async (requireDpop) => {
    const server = await startServer({ app: { requireDpop } });
    const [{ email }, key] = [await server.addUser(), await createKey(server.url)];
    const signIn = (proof) =>
      server.appOnly().post("/sessions", { email, password, device: { id: "phone" } }, proof);
    expect(outcome(await signIn())).toBe(requireDpop ? "401 invalid_dpop_proof" : "201");
    const { userToken } = (await key.signed("POST", "/api/v1/sessions", signIn)).body;

    server.clock.advance("25h");
    const appToken = { "App-Token": server.app.appToken };
    const successor = (await key.me(userToken, appToken)).headers.get("User-Token");
    expect(outcome(await key.me(successor, appToken))).toBe("200");
    const copy = server.appOnly().clone({ userToken: successor });
    expect(outcome(await copy.get("/me"))).toBe("401 invalid_dpop_proof");
  },
);

import * as oauth from "oauth4webapi";
import { expect, test } from "vitest";
import { pairingGrant, redirectUri, startOAuth } from "./harness/oauth.ts";

// An unmodified standard client. The server's clock is years from the library's.

const insecure = { [oauth.allowInsecureRequests]: true };

async function discover(appOptions) {
  const stage = await startOAuth(appOptions);
  const issuer = new URL(stage.server.url);
  const found = await oauth.discoveryRequest(issuer, { algorithm: "oauth2", ...insecure });
  const as = await oauth.processDiscoveryResponse(issuer, found);
  return { ...stage, as, client: { client_id: stage.app.clientId } };
}

function withNonce(call) {
  return call().catch((error) => (oauth.isDPoPNonceError(error) ? call() : Promise.reject(error)));
}

async function signIn({ as, client, browser }, auth, options) {
  const verifier = oauth.generateRandomCodeVerifier();
  const state = oauth.generateRandomState();
  const query = new URLSearchParams({
    ...client,
    response_type: "code",
    redirect_uri: redirectUri,
    scope: "read write",
    state,
    code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
    code_challenge_method: "S256",
  });
  const { data } = await browser.mutate("oauth.decide", { query: `${query}`, allow: "write" });
  const back = oauth.validateAuthResponse(as, client, new URL(data.redirectTo), state);
  const grant = [as, client, auth, back, redirectUri, verifier, options];
  return withNonce(async () =>
    oauth.processAuthorizationCodeResponse(
      as,
      client,
      await oauth.authorizationCodeGrantRequest(...grant),
    ),
  );
}

test("it discovers the server and gets an app token", async () => {
  const { server, as, client, app } = await discover({ isPublic: false });
  expect(as.authorization_endpoint).toBe(`${server.url}/authorize`);
  const auth = oauth.ClientSecretBasic(app.clientSecret);
  const response = await oauth.clientCredentialsGrantRequest(as, client, auth, {}, insecure);
  const { access_token: appToken } = await oauth.processClientCredentialsResponse(
    as,
    client,
    response,
  );
  expect((await server.appOnly({ appToken }).get("/configurations")).status).toBe(200);
});

test.each([
  ["None", undefined],
  ["None", "ES256"],
  ["ClientSecretBasic", undefined],
  ["ClientSecretBasic", "Ed25519"],
  ["ClientSecretPost", "PS256"],
])("by %s (DPoP key: %s), it signs in, refreshes and revokes", async (method, algorithm) => {
  const stage = await discover({ isPublic: method === "None" });
  const { server, as, client, app, browser } = stage;
  const { None, ClientSecretBasic, ClientSecretPost } = oauth;
  const auth = { None, ClientSecretBasic, ClientSecretPost }[method](app.clientSecret);
  const DPoP = algorithm && oauth.DPoP(client, await oauth.generateKeyPair(algorithm));
  const options = { ...insecure, DPoP };
  const url = new URL("/api/v1/me?x=1", server.url);
  const me = ({ access_token }) =>
    withNonce(() =>
      oauth.protectedResourceRequest(access_token, "GET", url, undefined, null, options),
    );
  const refresh = ({ refresh_token }) =>
    withNonce(async () => {
      const sent = await oauth.refreshTokenGrantRequest(as, client, auth, refresh_token, options);
      return oauth.processRefreshTokenResponse(as, client, sent);
    });

  const first = await signIn(stage, auth, options);
  expect(first).toMatchObject({ token_type: DPoP ? "dpop" : "bearer", scope: "read write" });
  server.clock.advance("30m");
  expect((await (await me(first)).json()).user).toEqual(browser.user);

  server.clock.advance("30m");
  const invalidToken = { parameters: expect.objectContaining({ error: "invalid_token" }) };
  await expect(me(first)).rejects.toHaveProperty("cause.0", expect.objectContaining(invalidToken));
  const second = await refresh(first);
  expect(second.refresh_token).not.toBe(first.refresh_token);
  expect((await me(second)).status).toBe(200);

  const revoked = await oauth.revocationRequest(as, client, auth, second.refresh_token, insecure);
  await oauth.processRevocationResponse(revoked);
  await expect(me(second)).rejects.toMatchObject({ status: 401 });
  await expect(refresh(second)).rejects.toMatchObject({ error: "invalid_grant" });
});

test("it introspects a bound token", async () => {
  const stage = await discover({ isPublic: false });
  const { as, client, app, browser } = stage;
  const auth = oauth.ClientSecretBasic(app.clientSecret);
  const DPoP = oauth.DPoP(client, await oauth.generateKeyPair("ES256"));
  const { access_token } = await signIn(stage, auth, { ...insecure, DPoP });
  const response = await oauth.introspectionRequest(as, client, auth, access_token, insecure);
  expect(await oauth.processIntrospectionResponse(as, client, response)).toMatchObject({
    active: true,
    sub: browser.user.id,
    token_type: "DPoP",
    cnf: { jkt: await DPoP.calculateThumbprint() },
  });
});

test("it pairs, with no secret though the app has one", async () => {
  const { as, client, app, pairingCode } = await discover({ isPublic: false });
  const grant = [pairingGrant, { code: await pairingCode() }, insecure];
  const response = await oauth.genericTokenEndpointRequest(as, client, oauth.None(), ...grant);
  const tokens = await oauth.processGenericTokenEndpointResponse(as, client, response);
  expect((await app.me(tokens)).status).toBe(200);
});

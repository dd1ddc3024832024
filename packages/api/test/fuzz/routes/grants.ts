import { hash } from "node:crypto";
import { createOAuthApp, pairingGrant, redirectUri } from "../../harness/oauth.ts";

/** The grants that trade a code or a token. Codes soon expire, so each request gets a new one. */
export function grantCalls(server, browser) {
  const client = createOAuthApp(server.url, server.app, browser);
  const proven = { client_id: client.clientId, client_secret: client.clientSecret };
  const device = { device_id: "tablet", device_name: "Tablet", platform: "iOS", app_version: "1" };
  const verifier = "v".repeat(43);
  const refreshToken = async () => (await client.signIn()).refresh_token;
  const call = (endpoint, makeForm) => ({
    name: `POST /oauth/${endpoint}`,
    isForm: true,
    schema: {},
    headers: { Accept: "application/json" },
    makeInput: async () => ({ ...proven, ...(await makeForm()) }),
  });
  return [
    call("token", async () => ({
      grant_type: "authorization_code",
      code: (await client.authorize({ code_challenge: hash("sha256", verifier, "base64url") }))
        .code,
      code_verifier: verifier,
      redirect_uri: redirectUri,
      ...device,
    })),
    call("token", async () => ({
      grant_type: pairingGrant,
      code: (await browser.mutate("pairing.create", { appId: client.id })).data.code,
      ...device,
    })),
    call("token", async () => ({
      grant_type: "refresh_token",
      refresh_token: await refreshToken(),
      scope: "read",
      app_version: "2",
    })),
    call("revoke", async () => ({ token: await refreshToken() })),
    call("introspect", async () => ({ token: (await client.signIn()).access_token })),
  ];
}

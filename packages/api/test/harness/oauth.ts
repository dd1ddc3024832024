import { hash, randomBytes } from "node:crypto";
import { auditEvents } from "@fieldcase/db";
import { createPhone } from "./clients.ts";
import { send, succeeded } from "./http.ts";
import { startServer } from "./server.ts";

export const redirectUri = "org.example.survey:/back";
export const pairingGrant = "urn:fieldcase:params:oauth:grant-type:pairing_code";

const formOf = (members) =>
  String(new URLSearchParams(Object.entries(members).filter(([, value]) => value !== undefined)));

/** An answer in short: "200", or such as "400 invalid_grant". */
export function outcome({ status, body }) {
  return status < 300 ? `${status}` : `${status} ${body.error ?? body.code}`;
}

/** An OAuth app, used by whoever is signed in to `browser`. It sends its secret if it has one. */
export function createOAuthApp(url, app, browser) {
  const verifier = randomBytes(32).toString("base64url");
  const client = {
    ...app,
    post: (endpoint, form, headers = {}) =>
      send(
        `${url}/oauth/${endpoint}`,
        "POST",
        { "Content-Type": "application/x-www-form-urlencoded", ...headers },
        formOf({ client_id: app.clientId, client_secret: app.clientSecret ?? undefined, ...form }),
      ),
    /** The query of its link to /authorize. */
    query: (changes = {}) =>
      formOf({
        response_type: "code",
        client_id: app.clientId,
        redirect_uri: redirectUri,
        state: "xyz",
        code_challenge: hash("sha256", verifier, "base64url"),
        code_challenge_method: "S256",
        ...changes,
      }),
    /** What comes back to the app once the user has decided. */
    async authorize(changes = {}, allow = "review") {
      const answer = await browser.mutate("oauth.decide", { query: client.query(changes), allow });
      return Object.fromEntries(new URL(succeeded(answer).result.data.redirectTo).searchParams);
    },
    trade(code, form = {}, headers = {}) {
      const grant = { code, redirect_uri: redirectUri, code_verifier: verifier };
      return client.post("token", { grant_type: "authorization_code", ...grant, ...form }, headers);
    },
    signIn: async (changes = {}, form = {}) =>
      succeeded(await client.trade((await client.authorize(changes)).code, form)),
    pair(code, form = {}, headers = {}) {
      const grant = { grant_type: pairingGrant, code, client_secret: undefined };
      return client.post("token", { ...grant, ...form }, headers);
    },
    refresh: ({ refresh_token }, form = {}, headers = {}) =>
      client.post("token", { grant_type: "refresh_token", refresh_token, ...form }, headers),
    /** A device that holds this access token and nothing else. */
    device: ({ access_token }) => createPhone(url, { userToken: access_token }),
    me: (tokens, headers = {}) => client.device(tokens).get("/me", headers),
  };
  return client;
}

/** A server, a member's browser, and an app that is public unless the options say otherwise. */
export async function startOAuth(options = {}, serverOptions = {}) {
  const server = await startServer(serverOptions);
  const browser = await server.browser("member");
  const addApp = async (more = {}) => {
    const settings = { name: "Maps", isPublic: true, redirectUris: [redirectUri], ...more };
    return createOAuthApp(server.url, await server.operator.apps.add(settings), browser);
  };
  const app = await addApp(options);
  return {
    server,
    browser,
    app,
    addApp,
    changeApp: (changes) => server.operator.apps.change({ id: app.id, ...changes }),
    pairingCode: async () => (await browser.mutate("pairing.create", { appId: app.id })).data.code,
    /** The member's devices as staff see them. */
    devices: async () => (await browser.query("devices.list")).data.devices,
    /** The audit log's actions on devices and codes, oldest first. */
    async events() {
      const rows = await server.db.select().from(auditEvents).orderBy(auditEvents.id);
      return rows.map(({ action }) => action).filter((a) => /^(device|oauth|pairing)\./.test(a));
    },
  };
}

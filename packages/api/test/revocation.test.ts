import { expect, test } from "vitest";
import { send, startServer, succeeded } from "./harness/index.ts";
import { createOAuthApp, redirectUri } from "./harness/oauth.ts";

const me = (headers) => (url) => send(`${url}/api/trpc/users.me`, "GET", headers);
const meByRest = (headers) => (url) => send(`${url}/api/v1/me`, "GET", headers);

/** A member who is signed in in every way. Each way is a request to the server at a URL. */
async function signedInEverywhere() {
  const server = await startServer({ app: { redirectUris: [redirectUri] } });
  const { app } = server;
  const phone = await server.phone("member", { id: "phone" });
  const idle = await server.phone(phone.user, { id: "idle" });
  server.clock.advance("23h");
  await phone.get("/me");
  server.clock.advance("2h");
  const [tab, admin] = [await server.browser(phone.user), await server.browser("admin")];
  const client = createOAuthApp(server.url, app, tab);
  const granted = await client.signIn();
  const tokens = ({ userToken }) => ({
    "App-Token": app.appToken,
    Authorization: `Bearer ${userToken}`,
  });
  const trade = (form) => (url) => createOAuthApp(url, app, tab).post("token", form);
  const ways = {
    phone: meByRest(tokens(phone)),
    phoneByTrpc: me(tokens(phone)),
    // Its token has expired and it never keeps the successor, so every request is a renewal.
    idle: meByRest(tokens(idle)),
    appAlone: (url) => send(`${url}/api/v1/configurations`, "GET", { "App-Token": app.appToken }),
    appSecret: trade({ grant_type: "client_credentials" }),
    accessToken: meByRest({ Authorization: `Bearer ${granted.access_token}` }),
    refreshToken: trade({ grant_type: "refresh_token", refresh_token: granted.refresh_token }),
    browser: me({ Cookie: tab.cookie }),
  };
  const { devices } = (await tab.query("devices.list")).data;
  const firstToken = async (reader, kind) => ({
    kind,
    id: (await reader.query("tokens.list", { kind })).data.tokens[0].id,
  });
  return {
    server,
    ways,
    admin,
    user: phone.user.id,
    app: { id: app.id },
    device: (ownId) => ({ id: devices.find((device) => device.ownId === ownId).id }),
    appToken: await firstToken(admin, "app"),
    session: await firstToken(tab, "browser"),
    granted,
    giveUp: (token) => client.post("revoke", { token }),
  };
}

const phone = ["phone", "phoneByTrpc"];
const oauth = ["accessToken", "refreshToken"];

test.for([
  ["a device", phone, (w) => w.admin.mutate("devices.revoke", w.device("phone"))],
  [
    "a device that is being renewed",
    ["idle"],
    (w) => w.admin.mutate("devices.revoke", w.device("idle")),
  ],
  [
    "an app token",
    [...phone, "idle", "appAlone"],
    (w) => w.admin.mutate("tokens.revoke", w.appToken),
  ],
  ["an access token", ["accessToken"], (w) => w.giveUp(w.granted.access_token)],
  ["a refresh token", oauth, (w) => w.giveUp(w.granted.refresh_token)],
  [
    "an OAuth device",
    oauth,
    (w) => w.admin.mutate("devices.revoke", w.device(w.granted.device_id)),
  ],
  ["a browser session", ["browser"], (w) => w.admin.mutate("tokens.revoke", w.session)],
  [
    "a user",
    [...phone, "idle", ...oauth, "browser"],
    (w) => w.admin.mutate("users.suspend", { user: w.user }),
  ],
  [
    "an app",
    [...phone, "idle", ...oauth, "appAlone", "appSecret"],
    (w) => w.admin.mutate("apps.suspend", w.app),
  ],
])("once cutting off %s has answered, neither server serves it", async ([, ended, cutOff]) => {
  const world = await signedInEverywhere();
  const urls = [world.server.url, (await world.server.startPeer()).url];
  const lanes = Object.entries(world.ways).flatMap(([way, call]) =>
    urls.map((url) => ({ way, call: () => call(url) })),
  );
  const issued = new Set();
  const note = ({ headers, body }) => issued.add(headers.get("User-Token") ?? body.access_token);
  for (const { call } of lanes) {
    const answer = await call();
    succeeded(answer);
    note(answer);
  }

  let hasAnswered = false;
  const traffic = lanes.map(async ({ way, call }) => {
    const late = [];
    while (late.length < 5) {
      const startsLate = hasAnswered;
      const { status, ...answer } = await call();
      note(answer);
      if (startsLate) late.push(status < 300 ? "served" : status < 500 ? "refused" : "failed");
    }
    return [way, late];
  });
  const answer = await cutOff(world).finally(() => {
    hasAnswered = true;
  });

  const outcomes = await Promise.all(traffic);
  succeeded(answer);
  expect(outcomes).toEqual(
    lanes.map(({ way }) => [way, Array(5).fill(ended.includes(way) ? "refused" : "served")]),
  );

  // Nor does a token live on that a request in flight was given.
  const prefixes = [
    ended.includes("idle") && "fcu_",
    ended.includes("refreshToken") && "fco_",
  ].filter(Boolean);
  const heirs = [...issued].filter((token) => token && prefixes.includes(token.slice(0, 4)));
  expect(heirs.length).toBeGreaterThanOrEqual(prefixes.length);
  for (const token of heirs) {
    const headers = { "App-Token": world.server.app.appToken, Authorization: `Bearer ${token}` };
    expect([401, 403]).toContain((await meByRest(headers)(urls[1])).status);
  }
});

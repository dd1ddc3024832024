import { bridges, password, startServer, succeeded } from "@fieldcase/api/testing";
import { secretKey, turnTotpOn } from "@fieldcase/api/testing/accounts";
import { expect, test } from "vitest";
import { openClient, phoneWithCase, upload } from "./stage.ts";

const redirectUri = "org.example.survey:/back";

async function publicApp() {
  const server = await startServer({ configurations: [bridges] });
  const browser = await server.browser("member");
  const settings = { name: "Maps", isPublic: true, redirectUris: [redirectUri] };
  const { id: appId, clientId } = await server.operator.apps.add(settings);
  const open = (more = {}) => openClient(server, { clientId, clientSecret: undefined, ...more });
  const { code } = (await browser.mutate("pairing.create", { appId })).data;
  return { ...open(), server, browser, open, code };
}

test("a wrong password and a second factor are typed errors", async () => {
  const server = await startServer({ settings: { secretKey } });
  const browser = await server.browser("member");
  const { code } = await turnTotpOn(server, browser);
  const { client } = openClient(server);
  const { email } = browser.user;
  const wrong = client.signIn({ email, password: "wrong" });
  await expect(wrong).rejects.toMatchObject({ code: "invalid_credentials" });
  await expect(client.signIn({ email, password })).rejects.toMatchObject({ code: "totp_required" });
  expect(await client.session()).toBeUndefined();
  await client.signIn({ email, password, totp: code() });
  expect(await client.session()).toMatchObject({ state: "active", user: { email } });
});

test("app tokens and user tokens are replaced unseen, also when the renewal is lost", async () => {
  const { server, sync, line } = await phoneWithCase();
  for (const pause of ["20d", "20d", "1m", "1m"]) {
    server.clock.advance(pause);
    line.loseAnswer(/^GET/);
    await sync();
    expect((await sync()).outcome).toBe("done");
  }
  const used = (header) => new Set(line.sent(/^GET/).map(({ headers }) => headers[header])).size;
  expect([used("App-Token"), used("Authorization")]).toEqual([2, 3]);
});

test("after a revocation work goes on, waits for its user, and is hidden from another", async () => {
  const { server, user, client, sync, signIn, type, office, id } = await phoneWithCase();
  succeeded(await (await server.phone(user)).delete("/sessions"));
  await type(id, { span: 13 });
  expect(await sync()).toMatchObject({ outcome: "sign_in_required", unsent: 1 });
  expect(await client.session()).toMatchObject({ state: "ended", user: { id: user.id } });
  await type(id, { span: 14 });

  await signIn(office.user);
  expect(await client.cases()).toEqual([]);
  expect(await sync()).toMatchObject({ outcome: "done", sent: 0 });
  expect((await client.case(id)).data.span).toBe(12);

  await signIn(user);
  expect(await sync()).toMatchObject({ outcome: "done", unsent: 0 });
  expect((await office.read()).data.span).toBe(14);
});

test("a sign-in in another tab stops a sync, and nothing is sent as the new user", async () => {
  const { server, storage, user, client, sync, signIn, line } = await phoneWithCase();
  const other = await server.phone("member");
  const tab = openClient(server, { storage });
  for (const name of ["First", "Second"]) await client.create("bridges", { name });
  line.during(upload, () => tab.signIn(other.user));
  expect(await sync()).toMatchObject({ error: { code: "user_changed" }, unsent: 1 });
  await expect(client.create("bridges", {})).rejects.toMatchObject({ code: "user_changed" });
  await tab.sync();
  expect([await tab.client.cases(), (await other.follow()).changes]).toEqual([[], []]);
  await signIn(user);
  expect(await sync()).toMatchObject({ sent: 1, unsent: 0 });
});

test("a 401 that crossed a new sign-in is repeated with the stored token", async () => {
  const { server, storage, user, client, sync, line } = await phoneWithCase();
  line.once(/changes/, async (send) => {
    await openClient(server, { storage }).signIn(user);
    return send();
  });
  expect((await sync()).outcome).toBe("done");
  expect((await client.session()).state).toBe("active");
});

test("signing out ends the token, and works offline too", async () => {
  const { server, user, client, sync, signIn, line, type, id } = await phoneWithCase();
  await type(id, { span: 14 });
  await client.signOut();
  const tablet = await server.phone(user);
  expect((await tablet.get("/devices")).body.devices).toMatchObject([{ current: true }]);
  await expect(client.cases()).rejects.toMatchObject({ code: "sign_in_required" });
  await signIn(user);
  expect((await client.case(id)).data.span).toBe(14);
  line.isUp = false;
  await client.signOut();
  expect((await sync()).outcome).toBe("sign_in_required");
});

test("pairing outlives a broken line, and two tabs refresh side by side", async () => {
  const { server, browser, storage, client, sync, line, open, code } = await publicApp();
  const link = `${server.url}/field/pair#code=${code}&client_id=any`;
  line.loseAnswer(/\/me$/);
  await expect(client.pair(link)).rejects.toMatchObject({ code: "offline" });
  expect((await client.pair(link)).user.id).toBe(browser.user.id);
  await expect(open().client.pair(code)).rejects.toMatchObject({ code: "invalid_grant" });
  const tab = open({ storage });
  for (const pause of ["2h", "2h", "2h"]) {
    server.clock.advance(pause);
    const reports = await Promise.all([sync(), tab.sync()]);
    expect(reports).toMatchObject([{ outcome: "done" }, { outcome: "done" }]);
  }
  server.clock.advance("40d");
  expect((await sync()).outcome).toBe("sign_in_required");
});

test("OAuth with PKCE is finished after a restart, and only where it began", async () => {
  const { browser, storage, client, open } = await publicApp();
  const query = (await client.startOAuth({ redirectUri })).split("?")[1];
  const { redirectTo } = (await browser.mutate("oauth.decide", { query, allow: "write" })).data;
  const elsewhere = open().client.finishOAuth(redirectTo);
  await expect(elsewhere).rejects.toMatchObject({ code: "invalid_grant" });
  const denied = redirectTo.replace(/code=[^&]*/, "error=access_denied");
  await expect(client.finishOAuth(denied)).rejects.toMatchObject({ code: "access_denied" });
  const restarted = open({ storage });
  expect((await restarted.client.finishOAuth(redirectTo)).user.id).toBe(browser.user.id);
  expect((await restarted.sync()).outcome).toBe("done");
});

import { sql } from "drizzle-orm";
import { Secret, TOTP } from "otpauth";
import { expect, test } from "vitest";
import { issueSetupToken } from "../../src/index.ts";
import { secretKey, tokenOf } from "../harness/accounts.ts";
import { bridges, createBrowser, startServer, succeeded } from "../harness/index.ts";
import { startMailbox } from "../harness/mailbox.ts";
import { createOAuthApp, redirectUri } from "../harness/oauth.ts";
import { dumpTables, leaks } from "./search.ts";

const keyed = () => ({ "Idempotency-Key": crypto.randomUUID() });

/** A server that logs everything, and a list of each secret that it issues or is told. */
async function watchedServer() {
  const mailbox = await startMailbox();
  const server = await startServer({
    configurations: [bridges],
    settings: { ...mailbox.settings, secretKey },
  });
  server.services.log.level = "trace";
  const secrets = [
    ["secret key", secretKey],
    ["SMTP password", "p@ss:word"],
  ];
  const found = new Set();

  function keep(kind, secret) {
    expect(secret?.length, kind).toBeGreaterThan(10);
    secrets.push([kind, secret]);
    return secret;
  }
  // After every step, as a secret that is stored in the clear until it is used has leaked too.
  async function search() {
    const places = { ...(await dumpTables(server.db)), "the log": JSON.stringify(server.logs) };
    for (const leak of leaks(secrets, places)) found.add(leak);
    return [...found];
  }
  async function issued(kind, secret) {
    keep(kind, secret);
    await search();
    return secret;
  }
  async function mutate(tab, name, input) {
    const answer = await tab.mutate(name, input, keyed());
    for (const cookie of answer.headers.getSetCookie()) keep("cookie", /=([^;]+)/.exec(cookie)[1]);
    await search();
    return succeeded(answer).result.data;
  }
  const newPassword = () => keep("password", `Pass ${crypto.randomUUID()}`);
  return { server, mailbox, keep, issued, search, mutate, newPassword };
}

async function setUp({ server, issued, mutate, newPassword }) {
  const admin = createBrowser(server.url);
  const token = await issued("setup link", await issueSetupToken(server.services));
  await mutate(admin, "setup.createAdmin", {
    token,
    email: "ada@example.org",
    name: "Ada",
    password: newPassword(),
  });
  const app = await mutate(admin, "apps.add", { name: "Watched app", redirectUris: [redirectUri] });
  await issued("app secret", app.clientSecret);
  const { clientSecret } = await mutate(admin, "apps.rotateSecret", { id: app.id });
  await issued("rotated app secret", clientSecret);
  await mutate(admin, "users.add", {
    email: "rui@example.org",
    name: "Rui",
    role: "reviewer",
    password: newPassword(),
  });
  return { admin, app: { ...app, clientSecret } };
}

/** An invitation, every way to a new password, and two-step sign-in. */
async function account({ server, mailbox, keep, issued, mutate, newPassword }, admin) {
  const [tab, email] = [createBrowser(server.url), "ana@example.org"];
  const invited = await mutate(admin, "users.invite", {
    email,
    name: "Ana",
    role: "member",
    mail: false,
  });
  const invitation = await issued("invitation", tokenOf(invited.link));
  await mutate(tab, "users.acceptInvitation", { token: invitation, password: newPassword() });

  await mutate(tab, "users.forgotPassword", { email });
  await expect.poll(() => mailbox.mails, { timeout: 20_000 }).toHaveLength(1);
  await issued("mailed link", tokenOf(mailbox.mails[0].link));
  // The SMTP server's refusal quotes the link, and is logged.
  mailbox.refuses = true;
  const unsent = await mutate(admin, "users.sendLink", { user: email });
  const [currentPassword, password] = [newPassword(), newPassword()];
  const token = await issued("reset link", tokenOf(unsent.link));
  await mutate(tab, "users.resetPassword", { token, password: currentPassword });
  await mutate(tab, "browserSessions.signIn", { email, password: currentPassword });
  await mutate(tab, "users.changePassword", { currentPassword, password });

  const { secret } = await mutate(tab, "totp.begin", { password });
  keep("TOTP secret", secret);
  await issued("TOTP secret's bytes", Buffer.from(Secret.fromBase32(secret).bytes));
  const totp = new TOTP({ secret }).generate({ timestamp: server.clock.now().getTime() });
  let recoveryCodes = [];
  for (const [name, input] of [
    ["totp.confirm", { totp }],
    ["totp.renewRecoveryCodes", { password }],
  ]) {
    ({ recoveryCodes } = await mutate(tab, name, input));
    for (const code of recoveryCodes.flatMap((shown) => [shown, shown.replaceAll("-", "")])) {
      keep("recovery code", code);
    }
  }
  return { tab, email, password, recoveryCodes };
}

async function oauthTokens({ server, keep, issued, mutate }, app, tab) {
  const client = createOAuthApp(server.url, app, tab);
  async function tokens(request) {
    const answer = succeeded(await request);
    keep("refresh token", answer.refresh_token);
    await issued("access token", answer.access_token);
    return answer;
  }
  const { redirectTo } = await mutate(tab, "oauth.decide", {
    query: client.query(),
    allow: "write",
  });
  const code = await issued("authorization code", new URL(redirectTo).searchParams.get("code"));
  await tokens(client.refresh(await tokens(client.trade(code, {}, keyed())), {}, keyed()));
  const pairing = await mutate(tab, "pairing.create", { appId: app.id });
  await tokens(client.pair(await issued("pairing code", pairing.code), {}, keyed()));
}

test("no secret that the server issues or is told reaches its database or its log", async () => {
  const watch = await watchedServer();
  const { server, issued, mutate, newPassword } = watch;
  const { admin, app } = await setUp(watch);
  const { tab, email, password, recoveryCodes } = await account(watch, admin);
  await oauthTokens(watch, app, tab);

  const phone = server.appOnly({ appToken: await issued("app token", await server.appToken(app)) });
  const signIn = (more) =>
    phone.post("/sessions", { email, password, device: { id: "phone" }, ...more }, keyed());
  expect((await signIn({ password: newPassword() })).status).toBe(401);
  // People type their password into the email field.
  expect((await signIn({ email: newPassword() })).status).toBe(401);
  phone.userToken = await issued(
    "user token",
    succeeded(await signIn({ totp: recoveryCodes[0] })).userToken,
  );
  server.clock.advance("25h");
  const renewed = await phone.post("/cases/bridges", { data: {} }, keyed());
  await issued("successor", renewed.headers.get("User-Token"));
  succeeded(renewed);

  const [{ id }] = (await tab.query("devices.list")).data.devices;
  await server.db.execute(sql`alter table user_tokens add check (false) not valid`);
  expect((await signIn({ totp: recoveryCodes[1] })).status).toBe(500);
  const { resetLink } = await mutate(admin, "devices.revoke", { id, forcePasswordReset: true });
  await issued("forced reset link", tokenOf(resetLink));

  const found = await watch.search();
  const logged = server.logs.splice(0).map(({ msg }) => msg);
  expect(found).toEqual([]);
  expect(logged).toEqual(expect.arrayContaining(["Could not send a mail", "request failed"]));
});

test("the search finds a planted secret in any table, in any spelling, and in the log", async () => {
  const { server, keep, search } = await watchedServer();
  const { db, services } = server;
  const bytes = (secret) => Buffer.from(secret);
  const spellings = {
    plain: (secret) => secret,
    unprefixed: (secret) => secret.slice(4),
    hex: (secret) => bytes(secret).toString("hex").toUpperCase(),
    randomBytes: (secret) => Buffer.from(secret.slice(4), "base64url").toString("hex"),
    base64: (secret) => btoa(secret),
    shiftedOnce: (secret) => btoa(`:${secret}:`),
    shiftedTwice: (secret) => bytes(`::${secret}:`).toString("base64url"),
  };
  const plant = async (kind) => keep(kind, await server.appToken(server.app));
  await db.execute(sql`create table added_later (note json, blob bytea)`);
  for (const [kind, spell] of Object.entries(spellings)) {
    const note = JSON.stringify({ deep: [spell(await plant(kind))] });
    await db.execute(sql`insert into added_later (note) values (${note}::text::json)`);
  }
  await db.execute(
    sql`insert into added_later (blob) values (convert_to(${await plant("bytea")}, 'UTF8'))`,
  );
  services.log.debug({ headers: { token: await plant("logged") } });
  await plant("hashed only");

  expect(await search()).toEqual([
    ...[...Object.keys(spellings), "bytea"].map((kind) => `${kind} in added_later`),
    "logged in the log",
  ]);
});

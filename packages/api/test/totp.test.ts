import { recoveryCodes as storedCodes, totpSecrets } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import { URI } from "otpauth";
import { expect, test } from "vitest";
import {
  accountEvents,
  asVisitor,
  browserSignIn,
  phoneSignIn,
  secretKey,
  tokenOf,
  turnTotpOn,
} from "./harness/accounts.ts";
import { password, startServer } from "./harness/index.ts";

async function withTotp(settings = {}) {
  const server = await startServer({ settings: { secretKey, ...settings } });
  const browser = await server.browser("admin");
  const signIn = (totp, more = {}) => phoneSignIn(server, browser.user, { totp, ...more });
  return { server, browser, user: browser.user, signIn, ...(await turnTotpOn(server, browser)) };
}

test.each([
  ["the API's", phoneSignIn],
  ["the dashboard's", browserSignIn],
])("%s sign-in asks for the code, but only after the right password", async (_, signIn) => {
  const { server, user, code, recoveryCodes } = await withTotp();
  expect(await signIn(server, user, { password: "wrong" })).toBe("invalid_credentials");
  expect(await signIn(server, user, { password: "wrong", totp: code() })).toBe(
    "invalid_credentials",
  );
  for (const totp of [undefined, null, " "]) {
    expect(await signIn(server, user, { totp })).toBe("totp_required");
  }
  for (const totp of [code(3_600), "12345", "ééé\0\ud800"]) {
    expect(await signIn(server, user, { totp })).toBe("invalid_totp");
  }
  expect(await signIn(server, user, { totp: code().replace(/^.../, "$& ") })).toBe("ok");
  expect(await signIn(server, user, { totp: recoveryCodes[0] })).toBe("ok");
});

test("a code is taken one step early or late, and never after a later one", async () => {
  const { signIn, code } = await withTotp();
  const outcomes = [];
  for (const ahead of [-60, 60, -30, 30, 0]) outcomes.push(await signIn(code(ahead)));
  expect(outcomes).toEqual(["invalid_totp", "invalid_totp", "ok", "ok", "invalid_totp"]);
});

test("either kind of code works once, also when it is sent three times at once", async () => {
  const { signIn, code, recoveryCodes } = await withTotp({ rateLimit: false });
  for (const totp of [code(), recoveryCodes[0]]) {
    const outcomes = await Promise.all([signIn(totp), signIn(totp), signIn(totp)]);
    expect(outcomes.sort()).toEqual(["invalid_totp", "invalid_totp", "ok"]);
  }
});

test("codes cannot be guessed at leisure by somebody who has the password", async () => {
  const { signIn, code } = await withTotp();
  for (let n = 0; n < 10; n++) {
    expect(await signIn()).toBe("totp_required");
    expect(await signIn(code(3_600))).toBe("invalid_totp");
  }
  expect(await signIn(code())).toBe("rate_limited");
});

test("it is on only once a code has confirmed it, and that code is then used up", async () => {
  const server = await startServer({ settings: { secretKey } });
  const browser = await server.browser("member");
  const confirm = async (totp) => (await browser.mutate("totp.confirm", { totp })).problem?.code;
  expect(await confirm("123456")).toBe("invalid_status");
  const authenticator = URI.parse((await browser.mutate("totp.begin", { password })).data.uri);
  expect(authenticator).toMatchObject({ issuer: "Fieldcase", label: browser.user.email });
  expect(await confirm("nonsense")).toBe("invalid_totp");
  expect(await phoneSignIn(server, browser.user)).toBe("ok");

  const totp = authenticator.generate({ timestamp: server.clock.now().getTime() });
  expect(await confirm(totp)).toBeUndefined();
  expect(await phoneSignIn(server, browser.user, { totp })).toBe("invalid_totp");
  expect((await browser.mutate("totp.begin", { password })).problem.code).toBe("invalid_status");
});

test("every change takes the password, also from an admin", async () => {
  const { server, browser, user, signIn } = await withTotp();
  for (const procedure of ["totp.begin", "totp.renewRecoveryCodes", "totp.turnOff"]) {
    const { problem } = await browser.mutate(procedure, { password: "wrong" });
    expect(problem.code).toBe("invalid_credentials");
  }
  expect((await browser.mutate("totp.turnOffFor", { user: user.id })).status).toBe(403);
  expect(await signIn()).toBe("totp_required");

  await browser.mutate("totp.turnOff", { password });
  expect(await signIn()).toBe("ok");
  expect(await server.db.$count(storedCodes)).toBe(0);
  const events = await accountEvents(server, user);
  expect(events).toEqual(["user.added", "user.totp_enabled", "user.totp_disabled"]);
});

test("another admin turns it off for somebody who is locked out", async () => {
  const { server, user, signIn } = await withTotp();
  const [reviewer, admin] = [await server.browser("reviewer"), await server.browser()];
  expect((await reviewer.mutate("totp.turnOffFor", { user: user.id })).status).toBe(403);
  expect((await admin.mutate("totp.turnOffFor", { user: user.id })).data.wasOn).toBe(true);
  expect(await signIn()).toBe("ok");
});

test("new recovery codes replace the old, and forgive how they are typed", async () => {
  const { server, browser, user, signIn, recoveryCodes: old } = await withTotp();
  const [fresh] = (await browser.mutate("totp.renewRecoveryCodes", { password })).data
    .recoveryCodes;
  expect(await signIn(old[0])).toBe("invalid_totp");
  expect(await signIn(fresh.toUpperCase().replaceAll("-", " "))).toBe("ok");
  expect((await browser.query("totp.status")).data).toEqual({ on: true, recoveryCodesLeft: 9 });
  expect((await accountEvents(server, user)).slice(-2)).toEqual([
    "user.recovery_codes_made",
    "user.recovery_code_used",
  ]);
});

test("a reset link signs nobody in, and leaves the second step in place", async () => {
  const { server, user, signIn, code } = await withTotp();
  const { link } = await server.operator.users.sendLink({ user: user.id });
  const chosen = { password: "otter window saffron" };
  const reset = await asVisitor(server, "users.resetPassword", { token: tokenOf(link), ...chosen });
  expect([reset.status, reset.headers.get("Set-Cookie")]).toEqual([200, null]);
  expect([await signIn(null, chosen), await signIn(code(), chosen)]).toEqual([
    "totp_required",
    "ok",
  ]);
});

test.each([
  ["a wrong key", secretKey.toUpperCase(), /another secret key/],
  ["no key", undefined, /no secret key/],
])("with %s the server says so, and recovery codes still work", async (_, key, detail) => {
  const { server, user, signIn, code, recoveryCodes } = await withTotp();
  server.services.settings.secretKey = key;
  const input = { email: user.email, password, totp: code() };
  const { problem } = await asVisitor(server, "browserSessions.signIn", input);
  expect(problem).toMatchObject({
    code: "totp_unavailable",
    detail: expect.stringMatching(detail),
  });
  expect(server.logs.splice(0).at(-1).msg).toContain("FIELDCASE_SECRET_KEY");
  expect([await signIn(), await signIn(recoveryCodes[0])]).toEqual(["totp_required", "ok"]);
});

test("the database holds no secret or code, and a sealed secret fits only its user", async () => {
  const { server, secret, code, recoveryCodes } = await withTotp();
  const [[own], hashes] = [
    await server.db.select().from(totpSecrets),
    await server.db.select().from(storedCodes),
  ];
  const stored = JSON.stringify([own, hashes, Buffer.from(own.sealed, "base64url").toString()]);
  for (const issued of [secret, ...recoveryCodes]) {
    expect(stored).not.toContain(issued.replaceAll("-", ""));
  }

  const other = await server.browser("member");
  await turnTotpOn(server, other);
  await server.db
    .update(totpSecrets)
    .set({ sealed: own.sealed })
    .where(eq(totpSecrets.userId, other.user.id));
  expect(await phoneSignIn(server, other.user, { totp: code() })).toBe("totp_unavailable");
  server.logs.splice(0);
});

test("an app's token cannot touch the password or the second step", async () => {
  const phone = await (await startServer({ settings: { secretKey } })).phone();
  const input = { password, currentPassword: password };
  for (const procedure of ["totp.begin", "totp.turnOff", "users.changePassword"]) {
    expect((await phone.mutate(procedure, input)).problem.code).toBe("insufficient_scope");
  }
});

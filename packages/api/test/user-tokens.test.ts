import { addSeconds } from "@fieldcase/core";
import { expect, test } from "vitest";
import { password, startServer } from "./harness/index.ts";

const failed = (code) => ({ status: 401, title: "Authentication Failed", code });
const inADay = ({ clock }) => addSeconds(clock.now(), 86_400).toISOString();

async function signedIn(policy = {}, device = {}) {
  const server = await startServer({ app: policy });
  return { server, phone: await server.phone("member", device) };
}

test("without a user token, the user is asked to sign in, and gets one", async () => {
  const server = await startServer();
  const user = await server.addUser();
  const app = server.appOnly();
  const refused = await app.get("/me");
  expect(refused.body).toMatchObject(failed("authentication_required"));
  expect(refused.headers.get("Content-Type")).toBe("application/problem+json");

  const device = { id: "pixel-7", name: "Pixel" };
  const email = ` ${user.email.toUpperCase()} `;
  const { status, body } = await app.post("/sessions", { email, password, device });
  expect(status).toBe(201);
  const userToken = expect.stringMatching(/^fcu_[\w-]{43}$/);
  expect(body).toEqual({ userToken, expiresAt: inADay(server), user, device });
  expect((await app.clone({ userToken: body.userToken }).get("/me")).body).toEqual({
    user,
    device,
  });
});

test("an unexpired token is served, and each use extends its life", async () => {
  const { server, phone } = await signedIn();
  for (let use = 0; use < 3; use++) {
    server.clock.advance("23h");
    const { status, headers } = await phone.get("/me");
    expect([status, headers.get("User-Token")]).toEqual([200, null]);
    expect(headers.get("User-Token-Expires")).toBe(inADay(server));
  }
});

test("an expired token is served, and the answer carries a new one", async () => {
  const { server, phone } = await signedIn();
  const expired = phone.userToken;
  server.clock.advance("24h");
  const { status, headers } = await phone.get("/me");
  expect([status, headers.get("User-Token-Expires")]).toEqual([200, inADay(server)]);
  expect(headers.get("User-Token")).toMatch(/^fcu_[\w-]{43}$/);
  expect(phone.userToken).not.toBe(expired);
  const next = await phone.get("/me");
  expect([next.status, next.headers.get("User-Token")]).toEqual([200, null]);
});

test("an incorrect token is refused, and so is another app's", async () => {
  const { server, phone } = await signedIn();
  const { appToken } = await server.addApp();
  for (const changes of [
    { userToken: "wrong" },
    { userToken: phone.userToken.slice(0, -1) },
    { userToken: phone.appToken },
    { appToken },
  ]) {
    const { body, headers } = await phone.clone(changes).get("/me");
    expect(body).toMatchObject(failed("invalid_user_token"));
    expect(headers.get("User-Token-Expires")).toBeNull();
  }
});

test("a wrong password and an unknown address get the same answer", async () => {
  const { server, phone } = await signedIn();
  const signIn = (email, password) =>
    server.appOnly().post("/sessions", { email, password, device: phone.device });
  const { body } = await signIn(phone.user.email, "wrong");
  expect(body).toMatchObject(failed("invalid_credentials"));
  expect((await signIn("nobody@example.org", password)).body).toEqual(body);
  expect((await phone.get("/me")).status).toBe(200);
});

test("a token is renewed until 30 days after it expired, and no longer", async () => {
  const { server, phone } = await signedIn();
  const tablet = await server.phone(phone.user);
  server.clock.advance(`${31 * 86_400 - 1}s`);
  const appToken = await server.appToken(server.app);
  expect((await phone.clone({ appToken }).get("/me")).status).toBe(200);
  server.clock.advance("1s");
  const { body } = await tablet.clone({ appToken }).get("/me");
  expect(body).toMatchObject(failed("user_token_expired"));
});

test("renew-within 0 turns renewal off, and leaves extension on", async () => {
  const { server, phone } = await signedIn({ idle: "1h", renewWithin: "0" });
  for (const _use of [1, 2]) {
    server.clock.advance("59m");
    expect((await phone.get("/me")).status).toBe(200);
  }
  server.clock.advance("1h");
  expect((await phone.get("/me")).body).toMatchObject(failed("user_token_expired"));
});

test("neither use nor renewal outlasts max-age, and the password starts it afresh", async () => {
  const { server, phone } = await signedIn({ maxAge: "48h" });
  const deadline = addSeconds(server.clock.now(), 48 * 3_600).toISOString();
  for (const wait of ["30h", "17h"]) {
    server.clock.advance(wait);
    expect((await phone.get("/me")).headers.get("User-Token-Expires")).toBe(deadline);
  }
  server.clock.advance("1h");
  expect((await phone.get("/me")).body).toMatchObject(failed("user_token_expired"));
  const again = { email: phone.user.email, password, device: phone.device };
  expect((await phone.post("/sessions", again)).body.expiresAt).toBe(inADay(server));
});

test("signing in again replaces that device's token and its successor, and no other", async () => {
  const { server, phone } = await signedIn();
  const tablet = await server.phone(phone.user);
  const first = phone.clone();
  server.clock.advance("25h");
  await phone.get("/me");
  const again = { email: phone.user.email, password, device: phone.device };
  const { body, headers } = await first.post("/sessions", again);
  expect(headers.get("User-Token")).toBeNull();
  for (const replaced of [first, phone]) {
    expect((await replaced.get("/me")).body).toMatchObject(failed("invalid_user_token"));
  }
  expect((await phone.clone({ userToken: body.userToken }).get("/me")).status).toBe(200);
  expect((await tablet.get("/me")).status).toBe(200);
});

test("Device-Id must name the token's device, in Latin-1 or UTF-8", async () => {
  const { server, phone } = await signedIn({}, { id: "téléphone" });
  for (const id of ["téléphone", Buffer.from("téléphone").toString("latin1")]) {
    expect((await phone.get("/me", { "Device-Id": id })).status).toBe(200);
  }
  server.clock.advance("25h");
  const { body, headers } = await phone.get("/me", { "Device-Id": "tablet" });
  expect(body).toMatchObject(failed("invalid_user_token"));
  expect(headers.get("User-Token")).toBeNull();
});

test("callers who arrive together are each taken for who they are", async () => {
  const server = await startServer();
  const [ana, ben] = [await server.phone(), await server.phone()];
  const callers = [
    [ana, ana.user.id],
    [ana.clone({ appToken: "fca_wrong" }), "invalid_app_token"],
    [ben, ben.user.id],
    [ben.clone({ userToken: "fcu_wrong" }), "invalid_user_token"],
    [server.appOnly(), "authentication_required"],
  ];
  const crowd = Array.from({ length: 12 }, () => callers).flat();
  const answers = await Promise.all(crowd.map(([caller]) => caller.get("/me")));
  expect(answers.map(({ body }) => body.user?.id ?? body.code)).toEqual(crowd.map(([, is]) => is));
});

test("devices that return together each have their own sign-in extended", async () => {
  const server = await startServer();
  const phones = [];
  for (const id of ["a", "b", "c", "stays away"]) {
    phones.push(await server.phone("member", { id }));
    server.clock.advance("10m");
  }
  const listed = async () => (await server.operator.devices.list({})).devices;
  const away = (await listed()).find(({ user }) => user.id === phones[3].user.id);

  const returning = phones.slice(0, 3);
  const answers = await Promise.all([...returning, ...returning].map((one) => one.get("/me")));

  const now = server.clock.now();
  const tomorrow = new Date(now.getTime() + 86_400_000).toISOString();
  expect(answers.map(({ headers }) => headers.get("User-Token-Expires"))).toEqual(
    Array(6).fill(tomorrow),
  );
  const after = await listed();
  expect(after.filter(({ lastSeenAt }) => lastSeenAt === now.toISOString())).toHaveLength(3);
  expect(after).toContainEqual(away);
  server.clock.advance("1435m");
  const renewed = await Promise.all(phones.map((one) => one.get("/me")));
  expect(renewed.map(({ headers }) => headers.has("User-Token"))).toEqual([
    false,
    false,
    false,
    true,
  ]);
});

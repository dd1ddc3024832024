import { expect, test } from "vitest";
import { send } from "./harness/http.ts";
import { password, startServer } from "./harness/index.ts";

const from = (n) => ({ "X-Forwarded-For": `198.51.100.${n}`, "X-Forwarded-Proto": "https" });
const times = (count, attempt) => Promise.all(Array.from({ length: count }, (_, n) => attempt(n)));
const tally = (answers) =>
  Object.fromEntries(
    Object.entries(Object.groupBy(answers, ({ status }) => status)).map(([status, { length }]) => [
      status,
      length,
    ]),
  );

async function office(settings = { trustedProxies: ["127.0.0.1"] }) {
  const server = await startServer({ settings });
  const ana = await server.addUser("member", "Ana");
  const signIn = ({
    email = ana.email,
    guess = password,
    device = "new",
    at = 1,
    url = server.url,
  } = {}) =>
    server
      .appOnly()
      .clone({ url })
      .post("/sessions", { email, password: guess, device: { id: device } }, from(at));
  const guess = (how = {}) => signIn({ guess: "not the password", ...how });
  return { server, ana, signIn, guess };
}

test("a burst gets ten guesses, and then not even the right password is told", async () => {
  const { server, signIn, guess } = await office();
  expect(tally(await times(30, (n) => guess({ device: `d${n}` })))).toEqual({ 401: 10, 429: 20 });
  const { url } = await server.startPeer();
  const refused = await signIn({ url, email: " ANA@example.org" });
  expect([refused.body.code, refused.headers.get("Retry-After")]).toEqual(["rate_limited", "900"]);
  server.clock.advance("15m");
  expect(tally(await times(9, () => guess()))).toEqual({ 401: 9 });
  expect((await signIn()).status).toBe(201);
});

test("an unknown email is throttled like a known one", async () => {
  const { guess } = await office();
  const answers = await times(11, () => guess({ email: "nobody@example.org" }));
  expect(tally(answers)).toEqual({ 401: 10, 429: 1 });
});

test("a guesser in the office keeps out neither a colleague nor the user's phone", async () => {
  const { server, signIn, guess } = await office();
  await signIn({ device: "her phone" });
  expect(tally(await times(12, () => guess()))).toEqual({ 401: 10, 429: 2 });
  expect((await signIn({ device: "her phone" })).status).toBe(201);
  expect((await signIn({ at: 2 })).status).toBe(201);
  expect((await signIn({ email: (await server.addUser()).email })).status).toBe(201);
});

test("many addresses share 100 guesses, and the user still gets in from familiar places", async () => {
  const { server, ana, signIn, guess } = await office();
  const browse = (at, Cookie = undefined) =>
    send(
      `${server.url}/api/trpc/browserSessions.signIn`,
      "POST",
      { ...from(at), Origin: server.url, Cookie },
      { email: ana.email, password },
    );
  await signIn({ device: "her phone" });
  const mark = (await browse(1)).headers.getSetCookie()[1].split(";")[0];

  expect(tally(await times(105, (n) => guess({ at: 10 + n })))).toEqual({ 401: 100, 429: 5 });
  expect((await signIn({ at: 200 })).status).toBe(429);
  expect((await browse(200)).status).toBe(429);
  expect((await signIn({ at: 1 })).status).toBe(201);
  expect((await signIn({ at: 201, device: "her phone" })).status).toBe(201);
  expect((await browse(202, mark)).status).toBe(200);
});

test("one address gets 100 guesses over all accounts, and its regulars still get in", async () => {
  const { signIn, guess } = await office();
  await signIn({ device: "her phone" });
  const answers = await times(105, (n) => guess({ email: `${n}@example.org` }));
  expect(tally(answers)).toEqual({ 401: 100, 429: 5 });
  expect((await signIn()).status).toBe(201);
});

test("a forwarded address from anybody but a configured proxy buys no more guesses", async () => {
  const { guess } = await office({});
  expect(tally(await times(12, (n) => guess({ at: n })))).toEqual({ 401: 10, 429: 2 });
});

test("right passwords are never counted, and --rate-limit off counts nothing", async () => {
  const { signIn } = await office();
  expect(tally(await times(12, (n) => signIn({ device: `d${n}` })))).toEqual({ 201: 12 });
  const { guess } = await office({ rateLimit: false });
  expect(tally(await times(12, () => guess()))).toEqual({ 401: 12 });
});

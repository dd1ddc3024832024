import { addSeconds } from "@fieldcase/core";
import { expect, test } from "vitest";
import { bridges, startServer } from "./harness/index.ts";

/** `old()` is a client that never saw any renewal. */
async function phoneWithExpiredToken() {
  const server = await startServer({ configurations: [bridges] });
  const phone = await server.phone();
  const { userToken } = phone;
  server.clock.advance("25h");
  return { server, phone, old: (changes = {}) => phone.clone({ userToken, ...changes }) };
}

const successorIn = ({ headers }) => headers.get("User-Token");

async function flaggedAt(staff) {
  return (await staff.query("devices.list")).data.devices[0].flaggedAt;
}

test("the new token comes with errors too", async () => {
  const { old } = await phoneWithExpiredToken();
  const answers = [
    await old().post("/cases/bridges", "{"),
    await old().mutate("apps.add", { name: "Mine" }),
    await old().get("/cases/bridges/bridges_9"),
    await old().get(`/images/${crypto.randomUUID()}`),
    await old().post("/cases/bridges", { data: { span: "wide" } }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([400, 403, 404, 404, 422]);
  const successor = successorIn(await old().get("/me"));
  expect(successor).toMatch(/^fcu_/);
  expect(answers.map(successorIn)).toEqual(answers.map(() => successor));
  for (const { headers } of answers) expect(headers.has("User-Token-Expires")).toBe(true);
});

test("a phone that misses the answer is told the same successor, with a fresh life", async () => {
  const { server, old } = await phoneWithExpiredToken();
  const userToken = successorIn(await old().get("/me"));
  for (const wait of ["1m", "3d", "20d"]) {
    server.clock.advance(wait);
    const answer = await old().get("/me");
    expect([answer.status, successorIn(answer)]).toEqual([200, userToken]);
    const inADay = addSeconds(server.clock.now(), 86_400).toISOString();
    expect(answer.headers.get("User-Token-Expires")).toBe(inADay);
  }
  server.clock.advance("23h");
  const answer = await old({ userToken }).get("/me");
  expect([answer.status, successorIn(answer)]).toEqual([200, null]);
});

test("parallel requests to two servers are all told one successor", async () => {
  const { server, old } = await phoneWithExpiredToken();
  const urls = [server.url, (await server.startPeer()).url];
  const answers = await Promise.all(
    Array.from({ length: 30 }, (_, n) => old({ url: urls[n % 2] }).get("/me")),
  );
  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200]));
  const successors = [...new Set(answers.map(successorIn))];
  expect(successors).toHaveLength(1);
  expect((await old({ userToken: successors[0] }).get("/me")).status).toBe(200);
});

test("the old token outlives its successor's first use by 30 s, then flags the device", async () => {
  const { server, phone, old } = await phoneWithExpiredToken();
  const staff = await server.browser("reviewer");
  await phone.get("/me");
  server.clock.advance("1h");
  await phone.get("/me");

  server.clock.advance("29s");
  await phone.get("/me");
  expect((await old().get("/me")).status).toBe(200);
  expect(await flaggedAt(staff)).toBeNull();

  server.clock.advance("1s");
  expect((await old().get("/me")).body.code).toBe("invalid_user_token");
  expect(await flaggedAt(staff)).toBe(server.clock.now().toISOString());
  expect((await phone.get("/me")).status).toBe(200);

  await server.phone(phone.user, phone.device);
  expect(await flaggedAt(staff)).toBeNull();
});

test("a token from several renewals ago is still known as a copy", async () => {
  const { server, phone, old } = await phoneWithExpiredToken();
  for (let renewal = 0; renewal < 3; renewal++) {
    expect(successorIn(await phone.get("/me"))).not.toBeNull();
    server.clock.advance("25h");
  }
  expect((await old().get("/me")).body.code).toBe("invalid_user_token");
  expect(await flaggedAt(await server.browser())).not.toBeNull();
  expect((await phone.get("/me")).status).toBe(200);
});

test("a revocation that races renewals leaves no token alive", async () => {
  const server = await startServer();
  const staff = await server.browser();
  const user = await server.addUser();
  for (let round = 0; round < 4; round++) {
    const phone = await server.phone(user, { id: "phone" });
    const [{ id }] = (await staff.query("devices.list")).data.devices;
    server.clock.advance("25h");
    const copies = Array.from({ length: 8 }, () => phone.clone());
    const calls = copies.map((copy) => () => copy.get("/me"));
    calls.splice(round * 2, 0, () => staff.mutate("devices.revoke", { id }));
    await Promise.all(calls.map((call) => call()));
    for (const copy of [phone, ...copies]) {
      expect((await copy.get("/me")).body.code).toBe("invalid_user_token");
    }
  }
});

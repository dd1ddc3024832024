import { expect, test } from "vitest";
import { bridges, casePath, startServer, twoDevicesWithCase } from "./harness/index.ts";

test("a lock keeps other editors out, the holder's other devices too, until it is released", async () => {
  const { phone, tablet, bridge } = await twoDevicesWithCase();
  const lock = casePath(bridge, "/lock");
  expect((await phone.put(lock)).body.lock).toMatchObject({
    mine: true,
    expiresAt: "2031-03-03T09:10:00.000Z",
  });
  const refused = await tablet.put(lock);
  expect([refused.status, refused.headers.get("Retry-After")]).toEqual([423, "600"]);
  expect(refused.body.lock.holder).toEqual({
    id: phone.user.id,
    name: phone.user.name,
    device: "Phone",
  });
  expect((await tablet.delete(lock)).status).toBe(423);

  expect((await phone.delete(lock)).status).toBe(204);
  expect((await tablet.put(lock)).status).toBe(200);
});

test("a lock runs out ten minutes after it was last extended", async () => {
  const { server, phone, tablet, bridge } = await twoDevicesWithCase();
  const lock = casePath(bridge, "/lock");
  await phone.put(lock);
  server.clock.advance("9m");
  await phone.put(lock);
  server.clock.advance("599s");
  expect((await tablet.put(lock)).status).toBe(423);
  server.clock.advance("1s");
  expect((await tablet.put(lock)).status).toBe(200);
});

test("of many editors who ask at once, one gets the lock", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  const editors = await Promise.all(Array.from({ length: 6 }, () => server.phone(phone.user)));
  const answers = await Promise.all(editors.map((editor) => editor.put(casePath(bridge, "/lock"))));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 423, 423, 423, 423, 423]);
});

test("a reviewer breaks a lock, but not by merely closing an editor", async () => {
  const { phone, reviewer, bridge } = await twoDevicesWithCase();
  await phone.put(casePath(bridge, "/lock"));
  await reviewer.delete(casePath(bridge, "/lock?ownOnly=true"));
  expect((await phone.read(bridge)).lock).not.toBeNull();
  await reviewer.delete(casePath(bridge, "/lock"));
  expect((await phone.read(bridge)).lock).toBeNull();
});

test("a lock ends when its device or its browser signs out", async () => {
  const { server, phone, tablet, bridge } = await twoDevicesWithCase();
  await phone.put(casePath(bridge, "/lock"));
  await phone.delete("/sessions/current");
  const browser = await server.browser("reviewer");
  expect((await browser.mutate("locks.take", bridge)).data.lock.mine).toBe(true);
  await browser.mutate("browserSessions.signOut");
  expect((await tablet.read(bridge)).lock).toBeNull();
});

test("a lock ends when its holder's token expires, and a renewal does not revive it", async () => {
  const server = await startServer({ configurations: [bridges], app: { idle: "2m" } });
  const [phone, browser] = [await server.phone(), await server.browser()];
  const bridge = await phone.create("bridges", {});
  await phone.put(casePath(bridge, "/lock"));
  server.clock.advance("2m");
  expect((await browser.query("cases.get", bridge)).data.case.lock).toBeNull();
  expect((await phone.read(bridge)).lock).toBeNull();
});

test("by default a lock does not turn an upload away", async () => {
  const { phone, reviewer, bridge } = await twoDevicesWithCase();
  await reviewer.put(casePath(bridge, "/lock"));
  const { body } = await phone.patch(bridge, { span: 1 });
  expect(body).toMatchObject({ outcome: "updated", case: { lock: { mine: false } } });
});

test("submitting a case ends one's own lock, and nobody else's", async () => {
  const { phone, reviewer, bridge } = await twoDevicesWithCase();
  const other = await phone.create("bridges", bridge.data);
  await reviewer.put(casePath(bridge, "/lock"));
  await phone.put(casePath(other, "/lock"));
  expect((await phone.step("submit", bridge)).body.case.lock).toMatchObject({ mine: false });
  expect((await phone.step("submit", other)).body.case.lock).toBeNull();
});

test("an open editor retakes a lock that lapsed, but is told of one that was broken", async () => {
  const { server, phone, tablet, bridge } = await twoDevicesWithCase();
  const reviewer = await server.browser("reviewer");
  const keep = (client, more) => client.mutate("locks.keep", { ...bridge, ...more });
  const first = (await keep(phone)).data;
  server.clock.advance("11m");
  const { lock, takenAt: since } = (await keep(phone, { since: first.takenAt })).data;
  expect(lock.mine).toBe(true);
  expect((await keep(tablet, { breakOthers: true })).problem.code).toBe("case_locked");

  server.clock.advance("1s");
  expect((await keep(reviewer, { breakOthers: true })).data.lock.mine).toBe(true);
  await reviewer.mutate("locks.release", bridge);
  expect((await keep(phone, { since })).data).toEqual({
    brokenBy: { id: expect.any(String), name: expect.any(String) },
    lock: null,
  });
  expect((await tablet.read(bridge)).lock).toBeNull();
  expect((await keep(phone)).data.lock.mine).toBe(true);
});

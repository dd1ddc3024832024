import { cases, currentTransactionId } from "@fieldcase/db";
import { eq } from "drizzle-orm";
import { expect, test, vi } from "vitest";
import { bridges, casePath, succeeded, twoDevicesWithCase } from "./harness/index.ts";
import { subscribe } from "./harness/streams.ts";

const nothing = { cases: [], topics: [] };
const ended = { problem: expect.objectContaining({ status: 401 }) };

/** A dashboard that listens to `at`, past the event that every stream starts with. */
async function listening(server, who, at = server) {
  const browser = await server.browser(who);
  const stream = await subscribe(at.url, "live.news", { Cookie: browser.cookie });
  expect(await stream.next()).toEqual({ data: { everything: true } });

  /** All news up to now. Everybody hears of a new name of their own, which marks the end. */
  async function heard() {
    succeeded(await browser.mutate("users.rename", { name: crypto.randomUUID() }));
    await at.services.lookout.lookNow();
    const events = [];
    while (!events.at(-1)?.topics.includes("account")) events.push((await stream.next()).data);
    const all = (key) => [...new Set(events.flatMap((event) => event[key]))];
    return {
      cases: [...new Set(all("cases").map((one) => one.code ?? one))].sort(),
      topics: all("topics").filter((topic) => topic !== "account"),
    };
  }
  return { browser, stream, heard };
}

test("an upload to one server reaches a browser on another by itself", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  const { stream } = await listening(server, "reviewer", await server.startPeer());
  expect(stream.headers.get("X-Accel-Buffering")).toBe("no");

  await phone.patch(bridge, { span: 13 });

  const named = [{ id: bridge.id, code: bridge.code }];
  expect(await stream.next()).toEqual({ data: { topics: [], cases: named } });
});

test("a change that commits after a later one is still told", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  const { heard } = await listening(server, "reviewer");

  await server.db.transaction(async (slow) => {
    await slow
      .update(cases)
      .set({ changedIn: currentTransactionId })
      .where(eq(cases.id, bridge.id));
    const later = await phone.create("bridges", {});
    expect((await heard()).cases).toEqual([later.code]);
  });

  expect((await heard()).cases).toEqual([bridge.code]);
  expect(await heard()).toEqual(nothing);
});

test("a lock is news when it is taken, released or runs out", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  const { heard } = await listening(server, phone.user);
  const lock = casePath(bridge, "/lock");

  for (const act of [
    () => phone.put(lock),
    () => phone.delete(lock),
    () => phone.put(lock),
    () => server.clock.advance("10m"),
  ]) {
    await act();
    expect((await heard()).cases).toEqual([bridge.code]);
  }
});

test("a device is news when it signs in, falls idle, expires or is revoked", async () => {
  const { server } = await twoDevicesWithCase();
  const app = await server.addApp({ idle: "1h", renewWithin: "1h" });
  const { heard } = await listening(server, "reviewer");

  for (const act of [
    () => server.phone("member", { app, name: "Brief" }),
    () => server.clock.advance("1h"),
    () => server.clock.advance("1h"),
    async () => {
      const { devices } = await server.operator.devices.list({ q: "Tablet" });
      await server.operator.devices.revoke({ id: devices[0].id });
    },
  ]) {
    await act();
    expect(await heard()).toEqual({ cases: [], topics: ["devices"] });
  }
});

test("a member hears nothing of other people's cases, locks and devices", async () => {
  const { server, phone, tablet, bridge } = await twoDevicesWithCase();
  const outsider = await listening(server, "member");
  const owner = await listening(server, phone.user);
  const admin = await listening(server, "admin");

  await phone.patch(bridge, { span: 13 });
  await tablet.patch(bridge, { span: 14 });
  await phone.put(casePath(bridge, "/lock"));
  const second = await phone.create("bridges", {});
  await server.phone(phone.user);

  expect(await outsider.heard()).toEqual(nothing);
  const { cases: told, topics } = await owner.heard();
  expect([told, topics.sort()]).toEqual([
    [bridge.code, second.code],
    ["devices", "heldEdits"],
  ]);
  expect((await admin.heard()).topics.sort()).toEqual(["audit", "devices"]);
});

test("a member hears of gaining and losing a case, and after that only of their held edit", async () => {
  const { server, phone, reviewer, bridge } = await twoDevicesWithCase();
  const colleague = await server.phone("member");
  const { heard } = await listening(server, colleague.user);
  const place = casePath(bridge, `/people/${colleague.user.id}`);

  await phone.put(place);
  expect((await heard()).cases).toEqual([bridge.code]);
  await phone.delete(place);
  expect((await heard()).cases).toEqual([bridge.code]);
  await phone.patch(bridge, { span: 13 });
  expect(await heard()).toEqual(nothing);

  const { heldEditId } = (await colleague.patch(bridge, { span: 14 })).body;
  expect(await heard()).toEqual({ cases: [], topics: ["heldEdits"] });
  await reviewer.post(casePath(bridge, `/held-edits/${heldEditId}/resolve`), { discard: true });
  expect(await heard()).toEqual({ cases: [], topics: ["heldEdits"] });
});

test("an open stream follows a change of visibility and of role", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  const { browser, stream, heard } = await listening(server, "reviewer");

  await server.operator.users.change({ user: browser.user.id, role: "member" });
  await server.services.lookout.lookNow();
  expect((await stream.next()).data.topics).toContain("account");
  await phone.patch(bridge, { span: 13 });
  expect(await heard()).toEqual(nothing);

  await server.import({ ...bridges, visibility: "team" });
  await phone.patch(bridge, { closed: true });
  expect(await heard()).toEqual({ cases: [bridge.code], topics: ["configurations"] });
});

test("a flood of changes is one short event, and only for those who may read them", async () => {
  const { server, phone } = await twoDevicesWithCase();
  await Promise.all(Array.from({ length: 101 }, () => phone.create("bridges", {})));
  const outsider = await listening(server, "member");
  const owner = await listening(server, phone.user);

  await server.db.update(cases).set({ changedIn: currentTransactionId });

  expect((await owner.heard()).cases).toEqual(["many"]);
  expect(await outsider.heard()).toEqual(nothing);
});

test("a session revoked on another server hears of nothing that follows", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  const peer = await server.startPeer();
  const { browser, stream } = await listening(server, "reviewer", peer);
  const [session] = (await browser.query("tokens.list", { kind: "browser" })).data.tokens;

  await server.operator.tokens.revoke({ kind: "browser", id: session.id });
  await phone.patch(bridge, { span: 13 });
  await peer.services.lookout.lookNow();

  expect([await stream.next(), await stream.next()]).toEqual([ended, undefined]);
});

test("listening does not keep a session alive", async () => {
  const { server } = await twoDevicesWithCase();
  const { browser, stream } = await listening(server, "member");

  for (const wait of ["6d", "1d"]) {
    server.clock.advance(wait);
    await server.services.lookout.lookNow();
  }

  expect(await stream.next()).toEqual(ended);
  expect((await browser.query("users.me")).status).toBe(401);
});

test("one look serves all listeners, and none is taken while nobody listens", async () => {
  const { server } = await twoDevicesWithCase();
  const tabs = [await listening(server, "member"), await listening(server, "admin")];
  const { lookout } = server.services;
  const transactions = vi.spyOn(server.db, "transaction");
  async function looksTaken() {
    await lookout.lookNow();
    transactions.mockClear();
    await Promise.all([lookout.lookNow(), lookout.lookNow()]);
    return transactions.mock.calls.length;
  }

  expect(await looksTaken()).toBe(1);
  for (const { stream } of tabs) stream.close();
  await expect.poll(looksTaken, { timeout: 20_000 }).toBe(0);
});

test("streams end when the database fails or the server stops", async () => {
  const { server } = await twoDevicesWithCase();
  const { lookout } = server.services;
  const first = await listening(server, "member");
  vi.spyOn(server.db, "transaction").mockRejectedValueOnce(new Error("Connection lost"));
  await lookout.lookNow();
  expect(await first.stream.next()).toBeUndefined();

  const second = await listening(server, "member");
  await lookout.close();
  expect(await second.stream.next()).toBeUndefined();
});

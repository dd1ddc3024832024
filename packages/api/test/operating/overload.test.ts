import { once } from "node:events";
import { request } from "node:http";
import { gzipSync } from "node:zlib";
import { sql } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { bridges, casePath, send, startServer } from "../harness/index.ts";

const patiently = { timeout: 60_000 };
const from = (address) => ({ "X-Forwarded-For": address, "X-Forwarded-Proto": "https" });

async function serverWith(capacity) {
  const settings = { capacity, trustedProxies: ["127.0.0.1"] };
  const server = await startServer({ configurations: [bridges], settings });
  const phone = await server.phone();
  return { server, phone, bridge: await phone.create("bridges", { name: "Mill bridge" }) };
}

/** A request that the server has taken in, and whose body never comes. */
async function stall(server, address, length = 100) {
  const headers = { ...from(address), "Content-Length": length, Expect: "100-continue" };
  const stalled = request(`${server.url}/oauth/token`, { method: "POST", headers });
  stalled.on("error", () => {});
  onTestFinished(() => void stalled.destroy());
  await once(stalled, "continue");
  return stalled;
}

test("a full server refuses more at once, answers probes, and takes work again after", async () => {
  const { server, phone, bridge } = await serverWith({ requests: 1 });
  const blocked = sql`select from pg_stat_activity
    where datname = current_database() and wait_event_type = 'Lock'`;

  const { waiting } = await server.db.transaction(async (tx) => {
    await tx.execute(sql`select from cases for update`);
    const waiting = phone.patch(bridge, { span: 3 });
    await expect.poll(async () => (await server.db.execute(blocked)).length, patiently).toBe(1);

    const rest = await phone.get("/me");
    expect(rest).toMatchObject({ status: 503, body: { code: "unavailable" } });
    expect(rest.headers.get("Retry-After")).toMatch(/^[1-5]$/);
    expect((await phone.query("devices.list")).problem.code).toBe("unavailable");
    expect((await phone.post("/oauth/token", "")).body.error).toBe("temporarily_unavailable");
    for (const probe of ["/healthz", "/livez"]) {
      expect((await send(server.url + probe, "GET", {})).status).toBe(200);
    }
    return { waiting };
  });

  expect((await waiting).status).toBe(200);
  expect((await phone.get("/me")).status).toBe(200);
});

test("a live stream holds no place", async () => {
  const { server, phone } = await serverWith({ requests: 1, requestsOfClient: 1 });
  const headers = { Cookie: (await server.browser()).cookie };
  const stream = await fetch(`${server.url}/api/trpc/live.news`, { headers });
  expect([stream.status, (await phone.get("/me")).status]).toEqual([200, 200]);
  await stream.body.cancel();
});

test("a slow client uses up its own share, and nobody else's", async () => {
  const { server, phone } = await serverWith({ requests: 2, requestsOfClient: 3 });
  const status = async (address) => (await phone.get("/me", from(address))).status;
  const stalled = [];
  for (let count = 0; count < 3; count++) stalled.push(await stall(server, "192.0.2.1"));

  expect([await status("192.0.2.1"), await status("192.0.2.2")]).toEqual([503, 200]);

  stalled[0].destroy();
  await expect.poll(() => status("192.0.2.1"), patiently).toBe(200);
});

test("a large body without room is refused, packed or not, while others get in", async () => {
  const capacity = { bodyBytesOfClient: 100_000, bodyWaitMs: 10 };
  const { server, phone, bridge } = await serverWith(capacity);
  const large = JSON.stringify({ baseRevision: 1, patch: {} }).padEnd(90_000);
  const status = async (address, body, more = {}) =>
    (await phone.post(casePath(bridge), body, { ...from(address), ...more })).status;
  const stalled = await stall(server, "192.0.2.1", 90_000);

  expect(await status("192.0.2.1", large)).toBe(503);
  expect(await status("192.0.2.1", gzipSync(large), { "Content-Encoding": "gzip" })).toBe(503);
  expect(await status("192.0.2.1", large.trim())).toBe(200);
  expect(await status("192.0.2.2", large)).toBe(200);

  stalled.destroy();
  await expect.poll(() => status("192.0.2.1", large), patiently).toBe(200);
});

test("hundreds of uploads at once queue for room, and none is refused", async () => {
  const { phone, bridge } = await serverWith({ bodyBytes: 500_000, bodyWaitMs: 100_000 });
  const large = JSON.stringify({ baseRevision: 1, patch: {} }).padEnd(90_000);
  const uploads = Array.from({ length: 300 }, () => phone.post(casePath(bridge), large));
  expect(new Set((await Promise.all(uploads)).map(({ status }) => status))).toEqual(new Set([200]));
});

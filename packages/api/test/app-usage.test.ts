import { appUsage } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import { expect, onTestFinished, test, vi } from "vitest";
import { startServer } from "./harness/index.ts";

async function statuses(client, count) {
  const all = [];
  while (all.length < count) all.push((await client.get("/configurations")).status);
  return all;
}

const served = (all) => all.filter((status) => status === 200).length;

/** The app's first request, for its token, is a minute in the past and in the database. */
async function limitedTo(rateLimit, settings = {}) {
  const server = await startServer({ app: { rateLimit }, settings });
  server.clock.advance("1m");
  await server.services.meter.flush(server.clock.now());
  return server;
}

const stored = async (server) => (await server.db.select().from(appUsage))[0].served;

test("an app over its limit is told when to come back, and other apps are served", async () => {
  const server = await limitedTo(3);
  const client = server.appOnly();
  server.clock.advance("15s");
  expect(await statuses(client, 4)).toEqual([200, 200, 200, 429]);
  const { body, headers } = await client.get("/configurations");
  expect([body.code, headers.get("Retry-After")]).toEqual(["rate_limited", "45"]);
  expect(await statuses(server.appOnly(await server.addApp()), 1)).toEqual([200]);

  server.clock.advance("44s");
  expect(await statuses(client, 1)).toEqual([429]);
  server.clock.advance("1s");
  expect(await statuses(client, 1)).toEqual([200]);
});

test("parallel requests cannot share a place under the limit", async () => {
  const client = (await limitedTo(10)).appOnly();
  const all = await Promise.all(Array.from({ length: 30 }, () => statuses(client, 1)));
  expect(served(all.flat())).toBe(10);
});

test("two servers share one limit, give or take a tenth each", async () => {
  const server = await limitedTo(40);
  const clients = [server.appOnly(), server.appOnly().clone(await server.startPeer())];
  const all = [];
  for (let round = 0; round < 40; round++) {
    for (const client of clients) all.push(...(await statuses(client, 1)));
  }
  expect(served(all)).toBeGreaterThanOrEqual(40);
  expect(served(all)).toBeLessThanOrEqual(48);
});

test("with rate limits off, an app's limit refuses nothing", async () => {
  const server = await limitedTo(1, { rateLimit: false });
  expect(await statuses(server.appOnly(), 3)).toEqual([200, 200, 200]);
});

test("usage is counted by the day, for an app, for a developer and for all", async () => {
  const server = await limitedTo(2);
  const admin = await server.browser();
  await statuses(server.appOnly(), 3);
  server.clock.advance("2d");
  await statuses(server.appOnly(), 1);
  await statuses(server.appOnly(await server.addApp({ developer: "Acacia" })), 4);

  const usage = async (input) => (await admin.query("apps.usage", input)).data.days;
  expect(await usage({ id: server.app.id, days: 3 })).toEqual([
    { day: "2031-03-03", served: 3, refused: 1 },
    { day: "2031-03-04", served: 0, refused: 0 },
    { day: "2031-03-05", served: 1, refused: 0 },
  ]);
  expect(await usage({ developer: "Acacia", days: 1 })).toMatchObject([{ served: 5 }]);
  expect(await usage({ days: 1 })).toMatchObject([{ served: 6 }]);
  const { apps } = (await admin.query("apps.list")).data;
  expect(apps.map(({ requests }) => requests)).toEqual([5, 0, 4]);
});

test("counts reach the database on a timer, and a last time when it stops", async () => {
  const server = await limitedTo(null);
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => vi.useRealTimers());
  {
    await using _metering = server.services.meter.flushRegularly(server.clock);
    await statuses(server.appOnly(), 2);
    expect(await stored(server)).toBe(1);
    vi.advanceTimersByTime(5000);
    vi.useRealTimers();
    await expect.poll(() => stored(server), { timeout: 20_000 }).toBe(3);
    await statuses(server.appOnly(), 1);
  }
  expect(await stored(server)).toBe(4);
});

test("counts that the database refuses fail no request, and are kept for ten minutes", async () => {
  const server = await limitedTo(null);
  const flush = () => server.services.meter.flush(server.clock.now());
  await server.db.execute(sql`alter table app_usage rename to out_of_reach`);
  expect(await statuses(server.appOnly(), 5)).toEqual(Array(5).fill(200));
  server.clock.advance("5m");
  await statuses(server.appOnly(), 2);
  server.clock.advance("5m");
  await flush();

  await server.db.execute(sql`alter table out_of_reach rename to app_usage`);
  await flush();
  expect(await stored(server)).toBe(1 + 2);
});

test("the meter forgets a minute that is over", async () => {
  const server = await limitedTo(null);
  const { meter } = server.services;
  const then = server.clock.now();
  await statuses(server.appOnly(), 2);
  await meter.flush(then);
  expect(meter.servedThisMinute(server.app.id, then)).toBe(2);
  server.clock.advance("1m");
  await meter.flush(server.clock.now());
  expect(meter.servedThisMinute(server.app.id, then)).toBe(0);
});

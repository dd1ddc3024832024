import { connectDatabase } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { casePath, send, twoDevicesWithCase } from "../harness/index.ts";

const patiently = { timeout: 60_000 };

/** Changes the test's database from outside, and ends its sessions so that the change takes hold. */
function alterer(server) {
  const name = new URL(server.database.url).pathname.slice(1);
  const { db, close } = connectDatabase(process.env.FIELDCASE_TEST_CLUSTER);
  onTestFinished(close);
  return async (change) => {
    await db.execute(sql.raw(`alter database ${name} ${change}`));
    await db.execute(
      sql`select pg_terminate_backend(pid, 60000) from pg_stat_activity where datname = ${name}`,
    );
  };
}

test("without its database every face of the server says 503, and later serves again", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  const browser = await server.browser();
  const alter = alterer(server);
  const { clientId, clientSecret } = server.app;
  const form = `grant_type=client_credentials&client_id=${clientId}&client_secret=${clientSecret}`;
  await alter("allow_connections false");

  const answers = {
    rest: await phone.patch(bridge, { span: 13 }),
    trpc: await browser.query("devices.list"),
    oauth: await send(`${server.url}/oauth/token`, "POST", {}, form),
    readiness: await send(`${server.url}/healthz`, "GET", {}),
  };
  expect(answers).toMatchObject({
    rest: { body: { code: "unavailable" } },
    trpc: { problem: { code: "unavailable" } },
    oauth: { body: { error: "temporarily_unavailable" } },
  });
  for (const { status, headers } of Object.values(answers)) {
    expect([status, headers.get("Retry-After")]).toEqual([503, "5"]);
  }
  expect((await send(`${server.url}/livez`, "GET", {})).status).toBe(200);

  await alter("allow_connections true");
  await expect.poll(async () => (await phone.get(casePath(bridge))).status, patiently).toBe(200);
  expect((await phone.patch(bridge, { span: 13 })).body.outcome).toBe("updated");
});

test("a database that takes no writes gets a write 503, not 500", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  await alterer(server)("set default_transaction_read_only = on");
  await expect.poll(() => server.services.checkDatabase(), patiently).toBe(true);
  expect((await phone.patch(bridge, { span: 13 })).status).toBe(503);
});

test("a full database disk gets 503, and a flood of them hardly a line", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  await server.db.execute(sql`
    create function fail() returns trigger language plpgsql as $$ begin raise disk_full; end $$;
    create trigger fail before update on cases for each row execute function fail()`);
  server.services.log.level = "info";
  const start = performance.now();
  for (let span = 20; span < 60; span++) {
    expect((await phone.patch(bridge, { span })).status).toBe(503);
  }
  const seconds = (performance.now() - start) / 1000;
  expect(server.logs).toContainEqual(expect.objectContaining({ status: 503, code: "unavailable" }));
  expect(server.logs.length).toBeLessThanOrEqual(2 + 1.1 * seconds);
});

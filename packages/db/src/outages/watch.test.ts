import { once } from "node:events";
import { connect, createServer } from "node:net";
import { sql } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { connectDatabase } from "../connect.ts";
import { createTestDatabase } from "../testing/index.ts";
import { isDatabaseAway } from "./away.ts";
import { WatchedDatabase } from "./watch.ts";

const patiently = { timeout: 60_000 };

/** A database behind a line that the test can cut or freeze. */
async function behindLine() {
  const database = await createTestDatabase();
  onTestFinished(database.drop);
  const url = new URL(database.url);
  const target = { host: url.hostname, port: Number(url.port || 5432) };
  const sockets = [];
  const line = { isFrozen: false, cut: () => sockets.splice(0).map((one) => one.destroy()) };
  const relay = createServer((near) => {
    const far = connect(target);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.push(from);
      from.on("data", (bytes) => line.isFrozen || to.write(bytes));
      from.on("close", () => to.destroy()).on("error", () => {});
    }
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void relay.close());
  url.host = `127.0.0.1:${relay.address().port}`;
  const direct = connectDatabase(database.url);
  onTestFinished(direct.close);
  return { line, url: url.href, direct: direct.db, name: url.pathname.slice(1) };
}

function watch(url, tickMs) {
  const troubles = [];
  const onChange = (trouble) => troubles.push(trouble?.message);
  const watched = new WatchedDatabase(url, { tickMs, onChange });
  onTestFinished(() => watched.close());
  const one = () => watched.db.execute(sql`select 1`).then(() => "served", verdict);
  return { watched, troubles, one };
}

const verdict = (error) => (isDatabaseAway(error) ? "away" : error);

test("no statement of a broken transaction runs on a fresh connection", async () => {
  const { line, url, direct } = await behindLine();
  const { watched, one } = watch(url, 1000);
  await direct.execute(sql`create table steps (step int)`);
  const second = Promise.withResolvers();

  const outcome = watched.db.transaction(async (tx) => {
    await tx.execute(sql`insert into steps values (1)`);
    line.cut();
    await expect.poll(one, patiently).toBe("served");
    second.resolve(await tx.execute(sql`insert into steps values (2)`).catch(verdict));
  });

  expect([await outcome.catch(verdict), await second.promise]).toEqual(["away", "away"]);
  expect([...(await direct.execute(sql`select * from steps`))]).toEqual([]);
});

test("a query to a silent database fails in the end, and works once it speaks again", async () => {
  const { line, url } = await behindLine();
  const { watched, troubles, one } = watch(url, 200);
  await expect.poll(() => watched.check(), patiently).toBe(true);
  await expect.poll(one, patiently).toBe("served");

  line.isFrozen = true;
  expect(await one()).toBe("away");
  expect(troubles).toContain("The database has gone silent");
  line.isFrozen = false;

  await expect.poll(() => watched.check(), patiently).toBe(true);
  await expect.poll(one, patiently).toBe("served");
  expect(troubles).toContain(undefined);
});

test("a read-only database serves not even reads, which could miss a revocation", async () => {
  const { line, url, direct, name } = await behindLine();
  await direct.execute(sql.raw(`alter database ${name} set default_transaction_read_only = on`));
  const { watched, one } = watch(url, 1000);
  expect([await watched.check(), await one()]).toEqual([false, "away"]);

  await direct.transaction((tx) => tx.execute(sql.raw(`alter database ${name} reset all`)), {
    accessMode: "read write",
  });
  line.cut();
  await expect.poll(one, patiently).toBe("served");
});

test("a statement's own fault is no outage", async () => {
  const { direct } = await behindLine();
  const error = await direct.execute(sql`select 1 / 0`).catch((thrown) => thrown);
  expect([error.cause.code, isDatabaseAway(error)]).toEqual(["22012", false]);
});

import { expect, test } from "vitest";
import { ask } from "./load/sql.ts";
import { startLoad } from "./load/start-load.ts";
import { startExternalPostgres } from "./machines/external-postgres.ts";
import { embeddedCluster, embeddedUrl, killPostgres, postmasterOf } from "./machines/postmaster.ts";
import { Server } from "./machines/server.ts";

/** A second strike is not aimed, and finds each write wherever it happens to be. */
const someWriteIsUnderWay = (load) =>
  load.until("a write was under way", () => load.ledger.unanswered.length > 0);

test("after kill -9 of the server, writes that were committed but never answered apply once", async () => {
  const server = await new Server().start();
  const { dataDir } = server.site;
  const load = await startLoad(server, { database: embeddedUrl(dataDir) });

  const caught = await load.catchCommits();
  const sent = load.ledger.writes.length;
  await server.signal("SIGKILL");
  await caught.open();
  await load.until("the dead server's commits had gone through", async () => {
    const stored = "select (select count(*) from revisions) + (select count(*) from images) as n";
    return Number((await ask(load.database, stored))[0].n) === sent;
  });
  load.line.urls = [(await server.start()).url];
  await load.progress();

  await someWriteIsUnderWay(load);
  await server.signal("SIGKILL");
  load.line.urls = [(await server.start()).url];
  await load.progress();

  expect(caught.firstSetbacks()).toEqual([0, 0, 0, 0]);
  expect(await load.faults()).toEqual([]);
});

test("after kill -9 of the embedded PostgreSQL, the server brings it back and loses nothing", async () => {
  const server = await new Server().start();
  const { dataDir } = server.site;
  const cluster = embeddedCluster(dataDir);
  const load = await startLoad(server, { database: embeddedUrl(dataDir) });

  const caught = await load.catchCommits();
  killPostgres(cluster);
  await caught.open();
  await load.progress();

  // The postmaster alone, as the kernel kills it for want of memory. Its backends linger.
  const second = postmasterOf(cluster);
  await someWriteIsUnderWay(load);
  process.kill(second, "SIGKILL");
  await load.until("another postmaster ran", () => isReplaced(cluster, second));
  await load.progress();

  load.database = embeddedUrl(dataDir);
  expect(caught.firstSetbacks()).toEqual([503, 503, 503, 503]);
  expect(await load.faults()).toEqual([]);
});

test("after kill -9 of an external PostgreSQL, the server answers 503 until it is back", async () => {
  const postgres = await startExternalPostgres();
  const server = await new Server({ DATABASE_URL: postgres.url }).start();
  const load = await startLoad(server, { database: postgres.url });

  const caught = await load.catchCommits();
  killPostgres(postgres.cluster);
  await caught.open();
  await load.until("each caught write had been refused twice", () =>
    caught.writes.every(({ setbacks }) => setbacks.length >= 2),
  );
  await postgres.restart();
  await load.progress();

  expect(caught.firstSetbacks()).toEqual([503, 503, 503, 503]);
  expect(await load.faults()).toEqual([]);
});

function isReplaced(cluster, pid) {
  try {
    return ![0, pid].includes(postmasterOf(cluster));
  } catch {
    // Between two postmasters there is no pid file.
    return false;
  }
}

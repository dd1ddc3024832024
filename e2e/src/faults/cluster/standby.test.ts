import { expect, onTestFinished, test } from "vitest";
import { ask } from "../load/sql.ts";
import { startLoad } from "../load/start-load.ts";
import { killPostgres } from "../machines/postmaster.ts";
import { Server } from "../machines/server.ts";
import { password, startPrimary, startStandby } from "../machines/system-postgres.ts";

const nextTransaction = async (url) =>
  Number((await ask(url, "select pg_snapshot_xmax(pg_current_snapshot())::text as id"))[0].id);

test("a promoted synchronous standby has every acknowledged write, and older cursors skip nothing", async () => {
  const primary = await startPrimary();
  const standby = await startStandby(primary);
  // The standby comes first, so that the server must pass it by.
  const hosts = [standby, primary].map(({ port }) => `127.0.0.1:${port}`).join(",");
  const server = await new Server({
    DATABASE_URL: `postgres://fieldcase:${password}@${hosts}/fieldcase`,
  }).start();
  const load = await startLoad(server, { database: primary.adminUrl });
  const sleeper = await load.addFollower();
  const caught = await load.catchCommits();

  // The primary is cut off before it dies. Rollbacks wait for no standby, so it goes on using up
  // transaction ids, as refused uploads do. The standby will hand out the same ids again.
  const [{ pid: sender }] = await ask(primary.adminUrl, "select pid from pg_stat_replication");
  process.kill(sender, "SIGSTOP");
  let isPrimaryDead = false;
  onTestFinished(() => void (isPrimaryDead || process.kill(sender, "SIGCONT")));
  await ask(primary.adminUrl, "begin; select pg_current_xact_id(); rollback;".repeat(100));
  // A read hangs too if it is the one to store the app's usage.
  await sleeper.catchUp(10_000);
  await caught.open();
  await load.until("the caught writes were committed on the primary alone", async () => {
    const waiting = "select from pg_stat_activity where wait_event = 'SyncRep'";
    return (await ask(primary.adminUrl, waiting)).length >= caught.writes.length;
  });
  const usedUp = await nextTransaction(primary.adminUrl);
  killPostgres(primary.cluster);
  isPrimaryDead = true;

  expect(await nextTransaction(standby.adminUrl)).toBeLessThan(usedUp - 50);
  await ask(standby.adminUrl, "select pg_promote(wait_seconds => 120)");
  load.database = standby.adminUrl;
  await load.progress();
  await load.until(
    "the standby had handed out those ids again",
    async () => (await nextTransaction(standby.adminUrl)) > usedUp,
  );

  expect(caught.firstSetbacks()).toEqual([503, 503, 503, 503]);
  expect(await load.faults()).toEqual([]);
});

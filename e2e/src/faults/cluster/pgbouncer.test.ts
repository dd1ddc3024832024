import { startS3 } from "@fieldcase/api/testing/s3";
import { expect, test } from "vitest";
import { startLoad } from "../load/start-load.ts";
import { startPgBouncer } from "../machines/pgbouncer.ts";
import { Server } from "../machines/server.ts";
import { startPrimary } from "../machines/system-postgres.ts";
import { sharedSettings } from "./two-servers.ts";

test("two servers migrate and write through PgBouncer, and outlive its kill -9", async () => {
  const postgres = await startPrimary();
  const bouncer = await startPgBouncer(postgres);
  const env = { ...sharedSettings((await startS3()).settings), DATABASE_URL: bouncer.url };
  const servers = await Promise.all([new Server(env).start(), new Server(env).start()]);
  const urls = servers.map(({ url }) => url);
  const load = await startLoad(servers[0], { database: postgres.adminUrl, urls });
  await load.progress();
  const phone = await load.signIn("phone");
  const { data } = await phone.create();
  const found = await phone.read(`/api/v1/cases/tallies?q=${data.name}`);
  expect(found.cases).toHaveLength(1);
  expect(load.ledger.setbacks).toEqual([]);

  const caught = await load.catchCommits();
  await bouncer.kill();
  await caught.open();
  await bouncer.restart();
  await load.progress();

  expect(caught.firstSetbacks()).toEqual([503, 503, 503, 503]);
  expect(await load.faults()).toEqual([]);
});

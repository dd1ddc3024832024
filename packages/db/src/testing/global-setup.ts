import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openEmbeddedPostgres } from "../embedded/open.ts";
import { migrate } from "../migrate.ts";
import { createDatabase, execute } from "./databases.ts";

/** Gives a test run one cluster and one migrated template. Workers inherit the environment. */
export default async function setUp(): Promise<() => Promise<void>> {
  await using opened = new AsyncDisposableStack();
  let cluster = process.env.TEST_DATABASE_URL;
  if (!cluster) {
    const dataDir = await mkdtemp(join(tmpdir(), "fieldcase-test-"));
    opened.defer(() => rm(dataDir, { recursive: true, force: true }));
    const embedded = await openEmbeddedPostgres(dataDir);
    opened.defer(embedded.close);
    cluster = embedded.url;
    // Each test copies a database, and none of them outlives the run.
    await execute(cluster, "alter system set fsync = off");
    await execute(cluster, "alter system set full_page_writes = off");
    await execute(cluster, "select pg_reload_conf()");
  }
  const template = await createDatabase(cluster, "template0");
  opened.defer(template.drop);
  await migrate(template.url);
  process.env.FIELDCASE_TEST_CLUSTER = cluster;
  process.env.FIELDCASE_TEST_TEMPLATE = new URL(template.url).pathname.slice(1);

  const kept = opened.move();
  return () => kept.disposeAsync();
}

import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sql } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { connectDatabase } from "../connect.ts";
import { openEmbeddedPostgres } from "./open.ts";
import { birthOf } from "./processes.ts";

/** A data dir with an awkward name, inside a folder that only its owner can enter. */
function privateDataDir() {
  const parent = mkdtempSync(join(tmpdir(), "fieldcase-"));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  const dataDir = join(parent, "Ana's field données");
  const pidFile = join(dataDir, "postgres/cluster/postmaster.pid");
  const postmaster = () => Number.parseInt(readFileSync(pidFile, "utf8"), 10);
  async function open() {
    const embedded = await openEmbeddedPostgres(dataDir);
    onTestFinished(embedded.close);
    return embedded;
  }
  return { parent, dataDir, pidFile, postmaster, open };
}

async function query(url: string, statement: string) {
  const { db, close } = connectDatabase(url);
  return [...(await db.execute(sql.raw(statement)).finally(close))];
}

test("under a private folder the data stays in the data dir, durable and closed to others", async () => {
  const { parent, dataDir, open } = privateDataDir();
  const { url } = await open();
  expect(await query(url, "show data_directory")).toEqual([
    { data_directory: expect.stringContaining(join(dataDir, "postgres/cluster")) },
  ]);
  expect(await query(url, "show fsync")).toEqual([{ fsync: "on" }]);
  expect(await query(url, "show listen_addresses")).toEqual([{ listen_addresses: "127.0.0.1" }]);
  expect(statSync(parent).mode & 0o777).toBe(0o700);
  expect(statSync(join(dataDir, "postgres/password")).mode & 0o777).toBe(0o600);
  await expect(query(url.replace(/:\w+@/, ":wrong@"), "select 1")).rejects.toMatchObject({
    cause: { code: "28P01" },
  });
});

test("those who open it together share one PostgreSQL, and the last to leave stops it", async () => {
  const { open, postmaster } = privateDataDir();
  const [first, second, last] = await Promise.all([open(), open(), open()]);
  const pid = postmaster();
  await Promise.all([first.close(), second.close()]);
  expect(await query(last.url, "select 1 as one")).toEqual([{ one: 1 }]);
  await last.close();
  expect(birthOf(pid)).toBeUndefined();
});

test("after a crash it recovers its data, even if the old pid now belongs to another", async () => {
  const { open, postmaster, pidFile } = privateDataDir();
  const before = await open();
  await query(before.url, "create table wells as select 12 as depth");
  process.kill(postmaster(), "SIGKILL");
  writeFileSync(pidFile, readFileSync(pidFile, "utf8").replace(/^\d+/, `${process.pid}`));
  const after = await open();
  expect(after.url).toBe(before.url);
  expect(await query(after.url, "select depth from wells")).toEqual([{ depth: 12 }]);
});

test("the lock and the half-made cluster of a killed first start are cleared away", async () => {
  const { open, dataDir } = privateDataDir();
  const root = join(dataDir, "postgres");
  mkdirSync(join(root, "draft-abc/base"), { recursive: true });
  writeFileSync(join(root, "password"), "");
  writeFileSync(join(root, `lock.${spawnSync("true").pid}.long-ago.1`), "");
  writeFileSync(join(root, `use.${process.pid}.long-ago.1`), "");
  await (await open()).close();
  expect(readdirSync(root).sort()).toEqual(["cluster", "log", "password"]);
});

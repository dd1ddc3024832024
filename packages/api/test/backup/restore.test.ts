import { execFileSync } from "node:child_process";
import { dirname } from "node:path";
import { dropOwnObjects, knownMigrations, migrate } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import { expect, test, vi } from "vitest";
import { issueSetupToken } from "../../src/index.ts";
import {
  backUp,
  emptyServer,
  readEverything,
  restore,
  restoredServer,
  startS3,
} from "../harness/backups.ts";
import { bridges, casePath, succeeded, twoDevicesWithCase } from "../harness/index.ts";
import { photo } from "../harness/pictures.ts";
import { dumpTables } from "../secrets/search.ts";
import { accountSecrets, allSecrets, workingSecrets } from "./credentials.ts";
import { busyServer } from "./season.ts";

const rows = async (server, query) => [...(await server.db.execute(sql.raw(query)))];

test("from disk to S3 and back to disk, everything reads byte for byte as it did", async () => {
  const { server, reviewer, secrets } = await busyServer();
  const before = await readEverything(reviewer);
  const backup = await backUp(server);
  expect(backup).toMatchObject({ users: 4, cases: 4, images: 2, authenticators: 1 });

  const onS3 = await restoredServer(server, backup, { s3: (await startS3()).settings });
  expect(await readEverything(reviewer.clone({ url: onS3.url }))).toEqual(before);
  const onDisk = await restoredServer(server, await backUp(onS3));
  expect(await readEverything(reviewer.clone({ url: onDisk.url }))).toEqual(before);
  expect(await workingSecrets(onDisk, secrets)).toEqual(allSecrets);

  const events = "select action from audit_events where action like 'backup%'";
  expect(await rows(server, events)).toEqual([{ action: "backup.made" }]);
  expect(await rows(onS3, `${events} order by id`)).toMatchObject([
    { action: "backup.restored" },
    { action: "backup.made" },
  ]);
  await expect(rows(onDisk, "delete from audit_events")).rejects.toMatchObject({
    cause: { message: "The audit log is append-only." },
  });
  const shape = `select conrelid::regclass::text, conname, pg_get_constraintdef(oid)
    from pg_constraint where connamespace = 'public'::regnamespace order by 1, 2`;
  expect(await rows(onDisk, shape)).toEqual(await rows(server, shape));
});

test("by default only what is part of an account still works, and the key is not in the file", async () => {
  const { server, phone, secrets } = await busyServer();
  succeeded(await phone.put("/cases/bridges/bridges_1/lock"));
  const backup = await backUp(server);
  const restored = await restoredServer(server, backup, { keepSignIns: false });
  expect(restored.report).toMatchObject({ signedOut: true, unreadableAuthenticators: 0 });

  // A new table of hashes has to be emptied by a restore, or be named here.
  const hashes = "select table_name from information_schema.columns where column_name = 'hash'";
  const dump = await dumpTables(restored.db);
  const kept = (await rows(restored, hashes)).map((row) => row.table_name).filter((t) => dump[t]);
  expect(kept.sort()).toEqual(["app_secrets", "app_tokens", "migrations", "recovery_codes"]);
  expect([dump.locks, dump.uploads, dump.upload_parts]).toEqual(["", "", ""]);
  expect(await rows(restored, "select from devices where signed_out_at is null")).toEqual([]);
  expect(await workingSecrets(restored, secrets)).toEqual(accountSecrets);

  const run = (...command) =>
    execFileSync(command[0], command.slice(1), { cwd: dirname(backup.file), encoding: "latin1" });
  expect(run("tar", "xzOf", backup.file)).not.toContain(secrets.secretKey);
  run("tar", "xzmf", backup.file);
  expect(run("sha256sum", "--check", "SHA256SUMS")).toContain("tables/cases/000001.tsv: OK");

  const settings = { secretKey: "the key that a new data dir makes for itself" };
  const { report } = await restoredServer(server, backup, { settings });
  expect(report.unreadableAuthenticators).toBe(1);
});

test("old cursors are reset, and the feed and search work whatever the old transaction ids", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  const { cursor } = await phone.follow();
  await rows(server, "update cases set changed_in = '9000000000'");
  const restored = await restoredServer(server, await backUp(server));
  const moved = phone.clone({ url: restored.url });

  expect((await moved.get(`/changes?cursor=${cursor}`)).body.code).toBe("cursor_reset");
  const anew = await moved.follow();
  expect(anew.changes).toMatchObject([{ case: { id: bridge.id } }]);
  expect((await moved.get("/cases/bridges?q=mill")).body.cases).toHaveLength(1);
  succeeded(await moved.patch(bridge, { name: "Weir bridge" }));
  expect((await moved.follow(anew.cursor)).changes).toHaveLength(1);
  expect((await moved.get("/cases/bridges?q=weir")).body.cases).toHaveLength(1);
});

test("a database that holds data is refused, and stays as it is", async () => {
  const { server } = await twoDevicesWithCase();
  const backup = await backUp(server);
  for (const fill of [(it) => it.addUser(), (it) => it.import(bridges), (it) => it.addApp()]) {
    const target = await emptyServer();
    await fill(target);
    const before = await dumpTables(target.db);
    await expect(restore(target, backup)).rejects.toThrow("already holds data");
    expect(await dumpTables(target.db)).toEqual(before);
  }
});

test("of two restores at once one wins, while the empty server goes on answering", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  const backup = await backUp(server);
  const target = await emptyServer();
  await issueSetupToken(target.services);
  let isDone = false;
  const statuses = new Set();
  const asking = (async () => {
    while (!isDone)
      statuses.add((await phone.clone({ url: target.url }).get(casePath(bridge))).status);
  })();
  const both = [1, 2].map(() => restore(target, backup, { keepSignIns: true }));
  const refusals = (await Promise.allSettled(both)).flatMap(({ reason }) => reason?.message ?? []);
  isDone = true;
  await asking;

  expect(refusals).toEqual([expect.stringContaining("already holds data")]);
  expect([...statuses].filter((status) => status !== 200)).toEqual([401]);
  expect((await phone.clone({ url: target.url }).read(bridge)).data).toEqual(bridge.data);
  expect(await rows(target, "select from account_links")).toEqual([]);
});

test("a restore that fails leaves the database empty, and can be run again", async () => {
  const { server, phone } = await twoDevicesWithCase();
  succeeded(await phone.put(`/images/${crypto.randomUUID()}`, await photo()));
  const backup = await backUp(server);
  const target = await emptyServer();
  const empty = await dumpTables(target.db);
  const { files } = target.services.imageStore;

  vi.spyOn(files, "write").mockRejectedValueOnce(new Error("The disk is full"));
  await expect(restore(target, backup)).rejects.toThrow("The disk is full");
  await expect(restore(target, backup, { signal: AbortSignal.abort() })).rejects.toThrow("abort");
  expect(await dumpTables(target.db)).toEqual(empty);
  expect(await restore(target, backup)).toMatchObject({ cases: 1, images: 1 });
});

test("a backup from before a migration is loaded as it was, and then migrated", async () => {
  const old = await emptyServer();
  await dropOwnObjects(old.db);
  await migrate(old.database.url, knownMigrations().slice(0, 1));
  await old.addUser();

  const target = await emptyServer();
  expect(await restore(target, await backUp(old))).toMatchObject({ users: 1 });
  expect(await rows(target, "select from migrations")).toHaveLength(knownMigrations().length);
  expect(await rows(target, "select client_id from apps")).toEqual([
    { client_id: "fieldcase-field" },
  ]);
});

test("an operator's own tables are backed up, and left alone by a restore", async () => {
  const [source, target] = [await emptyServer(), await emptyServer()];
  await rows(source, `create table "Their notes/2" as select 'theirs' as note`);
  await rows(target, "create table kept as select 'kept' as note");
  const report = await restore(target, await backUp(source));
  expect(report.skippedTables).toEqual(["Their notes/2"]);
  expect(await rows(target, "table kept")).toEqual([{ note: "kept" }]);
});

test("a table of many pieces comes back whole", async () => {
  const { server, phone } = await twoDevicesWithCase();
  for (const word of ["a", "橋", "\n", "\\", "b", "c", "d"]) {
    await phone.create("bridges", { name: "Long bridge", remarks: word.repeat(600_000) });
  }
  const backup = await backUp(server);
  expect(String(execFileSync("tar", ["tzf", backup.file]))).toContain("cases/000002.tsv");
  const restored = await restoredServer(server, backup);
  const hashes = "select id, md5(data::text) from cases order by id";
  expect(await rows(restored, hashes)).toEqual(await rows(server, hashes));
});

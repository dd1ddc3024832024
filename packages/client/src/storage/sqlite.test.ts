import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { expect, onTestFinished, test } from "vitest";
import { sqliteStorage } from "./sqlite.ts";

function opened() {
  const folder = mkdtempSync(join(tmpdir(), "fieldcase-sqlite-"));
  const path = join(folder, "device.db");
  const database = new DatabaseSync(path);
  onTestFinished(() => {
    database.close();
    rmSync(folder, { recursive: true });
  });
  return { path, database, storage: sqliteStorage(database) };
}

test("a commit waits for the disk, whatever the connection was set to", async () => {
  const { database, storage } = opened();
  database.exec("pragma synchronous = off");
  await storage.commit([{ key: "draft", value: 1 }]);
  expect(database.prepare("pragma synchronous").get().synchronous).toBe(3);
});

test("a full disk is `storage_full`, writes nothing, and passes once there is room", async () => {
  const { database, storage } = opened();
  await storage.commit([{ key: "draft", value: 1 }]);
  database.exec("pragma max_page_count = 10");
  const writes = [
    { key: "draft", value: 2 },
    { key: "photo", value: new Uint8Array(100_000) },
  ];
  await expect(storage.commit(writes)).rejects.toMatchObject({ code: "storage_full" });
  expect(await storage.list("")).toEqual([["draft", 1]]);
  database.exec("pragma max_page_count = 1000");
  expect(await storage.commit(writes)).toBe(true);
});

test("a process killed within a commit leaves the commit before it, whole", async () => {
  const { path, storage } = opened();
  const script = `
    import { DatabaseSync } from "node:sqlite";
    import { sqliteStorage } from ${JSON.stringify(new URL("sqlite.ts", import.meta.url))};
    const database = new DatabaseSync(${JSON.stringify(path)});
    const storage = sqliteStorage(database);
    await storage.commit([{ key: "a", value: 1 }, { key: "b", value: 1 }]);
    database.function("die", () => process.kill(process.pid, "SIGKILL"));
    database.exec("create temp trigger t before insert on fieldcase when new.key = 'b' begin select die(); end");
    await storage.commit([{ key: "a", value: 2 }, { key: "b", value: 2 }]);`;
  expect(spawnSync(process.execPath, ["--input-type=module", "-e", script]).signal).toBe("SIGKILL");
  expect(await storage.list("")).toEqual([
    ["a", 1],
    ["b", 1],
  ]);
});

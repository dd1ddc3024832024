import { mkdtemp, readdir, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { keyOfDataDir } from "./secret-key.ts";

async function newDataDir() {
  const dataDir = await mkdtemp(join(tmpdir(), "fieldcase-key-"));
  onTestFinished(() => rm(dataDir, { recursive: true }));
  return dataDir;
}

test("everybody who starts at once gets the same key, in a file for its owner alone", async () => {
  const dataDir = await newDataDir();
  const keys = await Promise.all(Array.from({ length: 20 }, () => keyOfDataDir(dataDir)));
  expect([...new Set(keys)]).toEqual([await keyOfDataDir(dataDir)]);
  expect(await readdir(dataDir)).toEqual(["secret-key"]);
  expect((await stat(join(dataDir, "secret-key"))).mode & 0o777).toBe(0o600);
  expect(await keyOfDataDir(await newDataDir())).not.toBe(keys[0]);
});

test("a damaged key is reported, and not replaced", async () => {
  const dataDir = await newDataDir();
  await writeFile(join(dataDir, "secret-key"), "cut sh");
  await expect(keyOfDataDir(dataDir)).rejects.toThrow(/secret-key is damaged/);
});

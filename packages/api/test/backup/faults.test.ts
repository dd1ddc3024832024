import { hash } from "node:crypto";
import { readFile, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { buffer } from "node:stream/consumers";
import { gunzipSync, gzipSync } from "node:zlib";
import { knownMigrations, migrate } from "@fieldcase/db";
import { extract, pack } from "tar-stream";
import { expect, test, vi } from "vitest";
import { keyOf } from "../../src/images/image-store.ts";
import { makeBackup, sweep, verifyBackup } from "../../src/index.ts";
import { untilWaiting } from "../harness/accounts.ts";
import { backUp, emptyServer, restore, restoredServer, scratchFile } from "../harness/backups.ts";
import { succeeded, twoDevicesWithCase } from "../harness/index.ts";
import { photo } from "../harness/pictures.ts";

async function withPhoto() {
  const stage = await twoDevicesWithCase();
  const [id, bytes] = [crypto.randomUUID(), await photo()];
  succeeded(await stage.phone.put(`/images/${id}`, bytes));
  return { ...stage, id, bytes, files: stage.server.services.imageStore.files };
}

async function entriesOf(bytes) {
  const [tar, entries] = [extract(), []];
  tar.end(gunzipSync(bytes));
  for await (const entry of tar) entries.push([entry.header.name, await buffer(entry)]);
  return entries;
}

async function packed(entries) {
  const tar = pack();
  for (const [name, content] of entries) tar.entry({ name }, content);
  tar.finalize();
  return gzipSync(await buffer(tar));
}

/** With checksums that fit. */
function sealed(entries) {
  const sums = entries.map(([name, content]) => `${hash("sha256", content)}  ${name}\n`);
  return packed([...entries, ["SHA256SUMS", sums.join("")]]);
}

test("a file that is not a whole backup of a known release is refused with the reason", async () => {
  const good = await readFile((await backUp((await withPhoto()).server)).file);
  const all = await entriesOf(good);
  const [[, manifestText], ...parts] = all.slice(0, -1);
  const manifest = JSON.parse(manifestText);
  const made = (changes, more = []) =>
    sealed([["manifest.json", JSON.stringify({ ...manifest, ...changes })], ...parts, ...more]);
  const migrations = [...manifest.migrations, { writtenAt: 2 ** 50, hash: "" }];
  const renamed = ([name, content]) => [name, String(content).replace("Mill", "Hill")];
  const file = scratchFile();
  const verify = async (bytes) => {
    await writeFile(file, await bytes);
    return verifyBackup(file);
  };

  await verify(made({}));
  for (const [bytes, reason] of [
    ["", /cut short/],
    ["name,span\n", /not a Fieldcase backup/],
    [gzipSync("name,span\n".repeat(100)), /not a Fieldcase backup/],
    [packed([]), /not a Fieldcase backup/],
    [packed([["notes.txt", "hello"]]), /not a Fieldcase backup/],
    [sealed([["manifest.json", '{"name":"a web app"}']]), /not a Fieldcase backup/],
    [made({ tables: null }), /manifest is incomplete/],
    [made({ formatVersion: 2, release: "9.0.0" }), /made by Fieldcase 9.0.0.*Upgrade/],
    [made({ migrations, release: "9.0.0" }), /made by Fieldcase 9.0.0.*Upgrade/],
    [packed(all.slice(0, -1)), /cut short/],
    [packed(all.toSpliced(-2, 1)), /does not match its checksums/],
    [
      packed(all.map((entry) => (/\/cases\//.test(entry[0]) ? renamed(entry) : entry))),
      /not match/,
    ],
    [packed([...all, parts[0]]), /which no backup does/],
    [made({}, [["images/../stray", "x"]]), /holds "images\/..\/stray", which no backup does/],
    [made({}, [["tables/unlisted/000001.tsv", "x"]]), /which no backup does/],
  ]) {
    await expect(verify(bytes), String(reason)).rejects.toThrow(reason);
  }
  // Past gzip's first ten bytes, which say nothing of the content.
  for (let part = 0; part <= 40; part++) {
    const at = 10 + Math.floor(((good.length - 11) * part) / 40);
    await expect(verify(good.subarray(0, at)), `cut at ${at}`).rejects.toThrow("cut short");
  }
  for (const at of [20, good.length >> 1, good.length - 1000, good.length - 6]) {
    const changed = Buffer.from(good).fill("rot!", at, at + 4);
    await expect(verify(changed), `changed at ${at}`).rejects.toThrow("damaged");
  }
  await expect(verifyBackup(`${file}.old`)).rejects.toThrow("There is no file");
  await expect(verifyBackup(dirname(file))).rejects.toThrow("not a regular file");

  const target = await emptyServer();
  const [table] = parts.filter(([name]) => name.includes("/users/"));
  await verify(made({}, [[table[0], "not a row\n"]]));
  await expect(restore(target, { file })).rejects.toThrow("invalid input syntax");
  await verify(good);
  expect(await restore(target, { file })).toMatchObject({ cases: 1 });
});

test("an image that is swept after the snapshot is counted, and has not arrived after a restore", async () => {
  const { server, phone, id, bytes, files } = await withPhoto();
  const { read } = files;
  vi.spyOn(files, "read").mockImplementationOnce(async (key) => {
    server.clock.advance("31d");
    await sweep(server.services);
    return read(key);
  });
  const backup = await backUp(server);
  expect(backup).toMatchObject({ images: 0, missingImages: 1, damagedFiles: 0 });

  const restored = await restoredServer(server, backup);
  expect(restored.report).toMatchObject({ images: 0, missingImages: 1 });
  expect((await phone.clone({ url: restored.url }).get(`/images/${id}`)).status).toBe(404);
  succeeded(await phone.clone({ url: restored.url }).put(`/images/${id}`, bytes));
  expect((await phone.clone({ url: restored.url }).get(`/images/${id}`)).bytes).toEqual(bytes);
});

test("files that the store has lost or changed are named, and all else is saved", async () => {
  const { server, id, files } = await withPhoto();
  await files.remove(keyOf(id, "thumb"));
  await files.write(keyOf(id, "original"), Buffer.from("rotten"));
  expect(await backUp(server)).toMatchObject({ cases: 1, missingImages: 0, damagedFiles: 2 });
  expect(server.logs.map(({ key }) => key)).toEqual([keyOf(id, "original"), keyOf(id, "thumb")]);

  await files.remove(keyOf(id, "original"));
  expect(await backUp(server)).toMatchObject({ cases: 1, missingImages: 1, damagedFiles: 1 });
});

test("a backup fails with the cause when the store or the file does", async () => {
  const { server, phone, files } = await withPhoto();
  await phone.create("bridges", { name: "Long bridge", remarks: "long ".repeat(400_000) });
  vi.spyOn(files, "read").mockRejectedValueOnce(new Error("The store is down"));
  await expect(backUp(server)).rejects.toThrow("The store is down");

  async function write(bytes) {
    for await (const _ of bytes) throw new Error("The disk is full");
  }
  await expect(makeBackup(server.services, { release: "", write })).rejects.toThrow("disk is full");
  expect(await backUp(server)).toMatchObject({ cases: 2, images: 1 });
});

test("writes go on during a backup and stay out of it, and a migration waits", async () => {
  const { server, phone, bridge } = await twoDevicesWithCase();
  const next = { sql: ["select"], folderMillis: 2 ** 50, hash: "", bps: true };
  let [backup, migrating] = [];
  // The backup stops at this table, which it copies before the cases.
  await server.db.execute("create table a_gate (note text)");
  await server.db.transaction(async (gate) => {
    await gate.execute("lock table a_gate");
    backup = backUp(server);
    await untilWaiting(server, 1);
    succeeded(await phone.patch(bridge, { span: 20 }));
    await migrate(server.database.url);
    migrating = migrate(server.database.url, [...knownMigrations(), next]);
    await untilWaiting(server, 2);
  });
  await migrating;
  const restored = await restoredServer(server, await backup);
  expect(await phone.clone({ url: restored.url }).read(bridge)).toMatchObject({
    revision: 1,
    data: bridge.data,
  });
});

import { randomBytes, randomUUID } from "node:crypto";
import { mkdtemp, open, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { checkBucket, diskImageStore, s3ImageStore } from "../src/index.ts";
import { s3Files } from "../src/storage/s3-files.ts";
import { startServer } from "./harness/index.ts";
import { formWith, photo, storedFiles } from "./harness/pictures.ts";
import { startS3 } from "./harness/s3.ts";
import { startUpload } from "./harness/tus.ts";

const keysOf = async (files, folder = undefined) =>
  (await Array.fromAsync(files.list(folder))).sort();

describe.each(["disk", "S3"])("the store on %s", (kind) => {
  async function openStore() {
    const directory = await mkdtemp(join(tmpdir(), "fieldcase-store-"));
    onTestFinished(() => rm(directory, { recursive: true, force: true }));
    if (kind === "disk") return diskImageStore(directory);
    return s3ImageStore((await startS3()).settings, directory);
  }

  test("gives back what was last written under a key, as bytes or as a stream", async () => {
    const { files } = await openStore();
    const large = randomBytes(3_000_000);
    await files.write("a/one", Buffer.from("first"));
    await files.write("a/one", { size: large.length, bytes: Readable.from([large]) });
    await files.write("a/copy", await files.read("a/one"));
    const { size, bytes } = await files.read("a/copy");
    expect(size).toBe(large.length);
    expect((await buffer(bytes)).equals(large)).toBe(true);
  });

  test("lists by folder, without scratch files, and forgets what is removed", async () => {
    const store = await openStore();
    const { files } = store;
    await using scratch = await store.scratch();
    await writeFile(join(scratch.directory, "half"), "a photo");
    expect(await keysOf(files, "a/")).toEqual([]);
    for (const key of ["a/1", "a/b/2", "ab/3", "007"]) await files.write(key, Buffer.from(key));
    expect(await keysOf(files, "a/")).toEqual(["a/1", "a/b/2"]);

    await files.remove("a/1");
    await files.remove("a/1");
    expect(await keysOf(files)).toEqual(["007", "a/b/2", "ab/3"]);
    await expect(files.read("a/1")).rejects.toMatchObject({ code: "ENOENT" });
  });

  test("keeps an image as three files, under the same keys as the other store", async () => {
    const store = await openStore();
    const id = "ab000000-0000-4000-8000-000000000000";
    await using scratch = await store.scratch();
    const path = join(scratch.directory, "original");
    await writeFile(path, "original");
    await store.put(id, path, { thumb: Buffer.from("thumb"), large: Buffer.from("large") });

    const renditions = ["large", "original", "thumb"];
    expect(await keysOf(store.files)).toEqual(renditions.map((name) => `ab/${id}.${name}`));
    for (const name of renditions) {
      expect(String(await buffer((await store.read(id, name)).bytes))).toBe(name);
    }
    await store.remove(id);
    expect(await keysOf(store.files)).toEqual([]);
  });

  test.each(["../out", "a/../b", "/a", "a?b", ""])("refuses the key %j", async (key) => {
    const { files } = await openStore();
    await expect(files.write(key, Buffer.from("x"))).rejects.toThrow("cannot be a key");
  });
});

test("a listing on S3 goes on from page to page", async () => {
  const files = s3Files((await startS3()).settings, 3);
  const keys = Array.from({ length: 7 }, (_, at) => `many/${1000 + at}`);
  for (const key of keys) await files.write(key, Buffer.from("x"));
  expect(await keysOf(files, "many/")).toEqual(keys);
});

test("the check of a bucket tells a wrong name, key and secret from a store that is down", async () => {
  const s3 = await startS3();
  const check = (change) => checkBucket({ ...s3.settings, ...change });
  expect(await check({})).toBeUndefined();
  expect(await check({ bucket: "absent" })).toMatchObject({ code: "NoSuchBucket" });
  expect(await check({ accessKeyId: "made-up" })).toMatchObject({ code: "InvalidAccessKeyId" });
  expect(await check({ secretAccessKey: "made-up" })).toEqual({
    code: "SignatureDoesNotMatch",
    message: "Error: The S3 store answered 403 (SignatureDoesNotMatch)",
  });
  s3.isDown = true;
  expect(await check({})).toMatchObject({ code: undefined });
});

test("with S3, an image and its previews are served, and nothing stays on the disk", async () => {
  const server = await startServer({ s3: (await startS3()).settings });
  const [phone, bytes] = [await server.phone(), await photo()];
  const { url } = (await phone.post("/images", formWith(bytes))).body;
  expect((await phone.get(url)).bytes).toEqual(bytes);
  expect((await phone.get(`${url}?size=thumb`)).status).toBe(200);
  expect((await phone.request("HEAD", url)).headers.get("Content-Length")).toBe(`${bytes.length}`);
  expect(await storedFiles(server.imageDirectory)).toEqual([]);
});

const troubles = {
  async "an S3 store that is down"() {
    const s3 = await startS3();
    const fail = () => {
      s3.isDown = true;
      return () => Object.assign(s3, { isDown: false });
    };
    return { server: await startServer({ s3: s3.settings }), fail };
  },
  async "a full disk"() {
    await using file = await open(import.meta.filename);
    const full = Object.assign(new Error("No space left on device"), { code: "ENOSPC" });
    const fail = () => {
      const spy = vi.spyOn(Object.getPrototypeOf(file), "appendFile").mockRejectedValue(full);
      onTestFinished(() => spy.mockRestore());
      return () => spy.mockRestore();
    };
    return { server: await startServer(), fail };
  },
};

test.each(Object.keys(troubles))("%s answers 503 and loses nothing", async (trouble) => {
  const { server, fail } = await troubles[trouble]();
  const [phone, bytes, path] = [await server.phone(), await photo(), `/images/${randomUUID()}`];
  const upload = await startUpload(phone, bytes.length);
  await upload.send(0, bytes.subarray(0, 100));

  const mend = fail();
  for (const answer of [
    await phone.put(path, bytes),
    await phone.post("/images", formWith(bytes)),
    await upload.send(100, bytes.subarray(100)),
  ]) {
    expect(answer).toMatchObject({ status: 503, body: { code: "unavailable" } });
    expect(answer.headers.get("Retry-After")).toBe("30");
  }
  expect(await upload.offset()).toBe(100);
  expect(server.logs.filter(({ level }) => level === 40)).toHaveLength(3);
  expect(JSON.stringify(server.logs)).not.toContain("S3RVER");

  mend();
  expect((await phone.get(path)).status).toBe(404);
  expect((await phone.put(path, bytes)).status).toBe(201);
  expect((await upload.send(100, bytes.subarray(100))).status).toBe(204);
  expect((await phone.get(`/images/${upload.id}`)).bytes).toEqual(bytes);
});

import { hash, randomUUID } from "node:crypto";
import { mkdir, utimes, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test, vi } from "vitest";
import { sweep } from "../src/index.ts";
import { startServer } from "./harness/index.ts";
import { formWith, photo, picture, storedFiles } from "./harness/pictures.ts";

const filesOf = (id: string) => [`${id}.large`, `${id}.original`, `${id}.thumb`];

test("each accepted type comes back byte for byte, typed by its content", async () => {
  const phone = await (await startServer()).phone();
  for (const format of ["jpeg", "png", "webp", "avif"] as const) {
    const bytes = await picture().toFormat(format).toBuffer();
    const { status, body } = await phone.post("/images", formWith(bytes));
    expect(status).toBe(201);
    expect(body).toMatchObject({ sha256: hash("sha256", bytes), width: 60, height: 40 });

    const original = await phone.get(body.url);
    expect(original.bytes.equals(bytes)).toBe(true);
    expect(original.headers.get("Content-Type")).toBe(`image/${format}`);
    expect(original.headers.get("X-Content-Type-Options")).toBe("nosniff");
  }
});

test("a PUT repeated at once, on two servers and in either case, stores one image", async () => {
  const server = await startServer();
  const phone = await server.phone();
  const elsewhere = phone.clone({ url: (await server.startPeer()).url });
  const [id, bytes] = [randomUUID(), await photo()];

  const answers = await Promise.all(
    [phone, elsewhere].flatMap((client) =>
      [id, id, id.toUpperCase()].map((name) => client.put(`/images/${name}`, bytes)),
    ),
  );

  for (const answer of answers) expect(answer).toMatchObject({ status: 201, body: { id } });
  expect((await phone.get(`/images/${id.toUpperCase()}`)).bytes).toEqual(bytes);
  expect(await storedFiles(server.imageDirectory)).toEqual(filesOf(id));
});

test("of several pictures racing for one id, one wins and keeps its bytes", async () => {
  const phone = await (await startServer()).phone();
  const path = `/images/${randomUUID()}`;
  const rivals = await Promise.all([photo(), photo(), photo(), photo()]);

  const answers = await Promise.all(rivals.map((bytes) => phone.put(path, bytes)));

  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409]);
  const winner = rivals[answers.findIndex(({ status }) => status === 201)];
  expect((await phone.get(path)).bytes).toEqual(winner);
});

test("another user cannot upload under an id, even the same bytes", async () => {
  const server = await startServer();
  const [path, bytes] = [`/images/${randomUUID()}`, await photo()];
  await (await server.phone()).put(path, bytes);

  const refusal = await (await server.phone("admin")).put(path, bytes);

  expect(refusal).toMatchObject({ status: 409, body: { code: "image_id_taken" } });
});

test("a POST repeated with its Idempotency-Key makes one image", async () => {
  const server = await startServer();
  const phone = await server.phone();
  const bytes = await photo();
  const post = (file: Buffer) => phone.post("/images", formWith(file), { "Idempotency-Key": "k" });

  const [first, second] = await Promise.all([post(bytes), post(bytes)]);

  expect(second).toMatchObject({ status: 201, body: first.body });
  expect((await post(await photo())).body.code).toBe("idempotency_key_reused");
  expect(await storedFiles(server.imageDirectory)).toEqual(filesOf(first.body.id));
});

test("a gzipped upload is stored unpacked", async () => {
  const phone = await (await startServer()).phone();
  const [path, bytes] = [`/images/${randomUUID()}`, await photo()];

  await phone.put(path, gzipSync(bytes), { "Content-Encoding": "gzip" });

  expect((await phone.get(path)).bytes).toEqual(bytes);
});

test("an upload that the store fails to keep has not arrived, and can be sent again", async () => {
  const server = await startServer();
  const phone = await server.phone();
  const [path, bytes] = [`/images/${randomUUID()}`, await photo()];
  vi.spyOn(server.services.imageStore, "put").mockRejectedValueOnce(new Error("Disk full"));

  expect((await phone.put(path, bytes)).status).toBe(500);
  expect(JSON.stringify(server.logs.splice(0))).toContain("Disk full");
  expect((await phone.get(path)).status).toBe(404);
  expect((await phone.put(path, bytes)).status).toBe(201);
});

test("what a killed server left is removed after a day, and an upload under way is not", async () => {
  const server = await startServer();
  const incoming = join(server.imageDirectory, "incoming");
  await mkdir(join(incoming, "under-way"), { recursive: true });
  await mkdir(join(incoming, "abandoned"));
  await writeFile(join(incoming, "abandoned", "original"), "half a photo");
  await utimes(join(incoming, "abandoned"), 0, 0);

  await sweep(server.services);

  expect(await storedFiles(incoming)).toEqual(["under-way"]);
});

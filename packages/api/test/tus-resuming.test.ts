import { hash, randomBytes, randomUUID } from "node:crypto";
import { once } from "node:events";
import sharp from "sharp";
import { expect, test, vi } from "vitest";
import { partBytes } from "../src/uploads/in-parts.ts";
import { startServer } from "./harness/index.ts";
import { photo } from "./harness/pictures.ts";
import { startS3 } from "./harness/s3.ts";
import { askToUpload, flakyLine, startUpload, tusBytes, uploadWithLibrary } from "./harness/tus.ts";

/** A PNG of three bytes a pixel. */
function noise(side) {
  const raw = { width: side, height: side, channels: 3 };
  return sharp(randomBytes(side * side * 3), { raw })
    .png({ compressionLevel: 0 })
    .toBuffer();
}

async function expectStored(phone, id, bytes) {
  expect(hash("sha256", (await phone.get(`/images/${id}`)).bytes)).toBe(hash("sha256", bytes));
}

const partsIn = ({ services }) => Array.fromAsync(services.imageStore.files.list("uploads/"));
const patiently = { timeout: 20_000 };

async function started(picture = photo()) {
  const server = await startServer();
  const [phone, bytes] = [await server.phone(), await picture];
  return { server, phone, bytes, upload: await startUpload(phone, bytes.length) };
}

test.each(["disk", "S3"])(
  "tus-js-client gets 20 MB onto %s through three cuts",
  async (kind) => {
    const server = await startServer({
      s3: kind === "S3" ? (await startS3()).settings : undefined,
    });
    const [phone, id, bytes] = [await server.phone(), randomUUID(), await noise(2600)];
    const line = await flakyLine(server.url, [7e6, 13e6, 19e6]);
    const offsets = [];
    const onBeforeRequest = (request) =>
      void (
        request.getMethod() === "PATCH" && offsets.push(Number(request.getHeader("Upload-Offset")))
      );

    const retryDelays = [200, 500, 1000, 2000, 4000];
    await uploadWithLibrary(line.url, phone, id, bytes, { onBeforeRequest, retryDelays });

    expect(bytes.length).toBeGreaterThan(20e6);
    expect(line.cuts).toBe(3);
    expect(offsets).toEqual(offsets.toSorted((one, other) => one - other));
    expect(offsets.at(-1)).toBeGreaterThan(0);
    await expectStored(phone, id, bytes);
    expect(await partsIn(server)).toEqual([]);
  },
  120_000,
);

test("the bytes that arrived before a cut are kept", async () => {
  const { phone, bytes, upload } = await started(noise(700));
  const patch = upload.open(0);
  patch.write(bytes.subarray(0, partBytes));
  await expect.poll(upload.offset, patiently).toBe(partBytes);
  patch.write(bytes.subarray(partBytes, partBytes + 500), () => patch.socket.end());
  await expect.poll(upload.offset, patiently).toBe(partBytes + 500);
  await upload.send(partBytes + 500, bytes.subarray(partBytes + 500));
  await expectStored(phone, upload.id, bytes);
});

test("an upload goes on after a token renewal, on a second server and after a restart", async () => {
  const { server, phone, bytes, upload } = await started();
  await upload.send(0, bytes.subarray(0, 100));

  server.clock.advance("3d");
  const renewing = await upload.send(100, bytes.subarray(100, 200));
  expect(renewing.headers.has("User-Token")).toBe(true);

  const peer = await server.startPeer();
  await upload.on(phone.clone({ url: peer.url })).send(200, bytes.subarray(200, 300));

  await Promise.all([server.stop(), peer.stop()]);
  const later = phone.clone({ url: (await server.startPeer()).url });
  expect(await upload.on(later).offset()).toBe(300);
  await upload.on(later).send(300, bytes.subarray(300));
  await expectStored(later, upload.id, bytes);
});

test("a PATCH that hangs neither blocks the next one nor adds bytes when it wakes", async () => {
  const { server, phone, bytes, upload } = await started(noise(700));
  const hanging = upload.open(0);
  hanging.write(bytes.subarray(0, partBytes));
  await expect.poll(upload.offset, patiently).toBe(partBytes);

  expect((await upload.send(partBytes, bytes.subarray(partBytes, -50))).status).toBe(204);
  const [woken] = await once(hanging.end(Buffer.alloc(20)), "response");

  expect(woken.statusCode).toBe(409);
  await upload.send(bytes.length - 50, bytes.subarray(-50));
  await expectStored(phone, upload.id, bytes);
  expect(await partsIn(server)).toEqual([]);
});

test("of PATCHes at the same instant on two servers, one counts", async () => {
  const { server, phone, bytes, upload } = await started();
  const elsewhere = upload.on(phone.clone({ url: (await server.startPeer()).url }));
  const rivals = [upload, elsewhere, upload, elsewhere];

  const first = await Promise.all(
    rivals.map((one, at) => one.send(0, bytes.subarray(0, 100 + at))),
  );
  const statuses = first.map(({ status }) => status);
  expect(statuses.toSorted()).toEqual([204, 409, 409, 409]);
  const offset = 100 + statuses.indexOf(204);
  expect(await upload.offset()).toBe(offset);

  await upload.send(offset, bytes.subarray(offset, -1));
  const last = await Promise.all(
    rivals.map((one) => one.send(bytes.length - 1, bytes.subarray(-1))),
  );
  for (const { status } of last) expect([204, 409]).toContain(status);
  expect(await upload.offset()).toBe(bytes.length);
  await expectStored(phone, upload.id, bytes);
});

test("a failure after the last byte leaves the upload one byte short, and that byte ends it", async () => {
  const { server, phone, bytes, upload } = await started();
  vi.spyOn(server.services.imageStore, "put").mockRejectedValueOnce(new Error("Crash"));
  expect((await upload.send(0, bytes)).status).toBe(500);
  server.logs.splice(0);

  expect(await upload.offset()).toBe(bytes.length - 1);
  await upload.send(bytes.length - 1, bytes.subarray(-1));
  expect(await upload.offset()).toBe(bytes.length);
  await expectStored(phone, upload.id, bytes);
});

test("a part that the store has lost is asked for again", async () => {
  const { server, phone, bytes, upload } = await started();
  await upload.send(0, bytes.subarray(0, 100));
  const [kept] = await partsIn(server);
  await upload.send(100, bytes.subarray(100, 200));
  await server.services.imageStore.files.remove(
    (await partsIn(server)).find((key) => key !== kept),
  );

  expect((await upload.send(200, bytes.subarray(200))).body.code).toBe("upload_offset_mismatch");
  expect(await upload.offset()).toBe(100);
  await upload.send(100, bytes.subarray(100));
  await expectStored(phone, upload.id, bytes);
});

test("a small picture takes one request, and without an id is told its own", async () => {
  const [phone, bytes] = [await (await startServer()).phone(), await photo()];
  const { status, headers } = await askToUpload(phone, bytes.length, tusBytes(0), bytes);
  expect([status, headers.get("Upload-Offset")]).toEqual([201, String(bytes.length)]);
  await expectStored(phone, headers.get("Image-Id"), bytes);
});

test("a client that cannot send PATCH uploads in pieces by POST", async () => {
  const server = await startServer();
  const [phone, id, bytes] = [await server.phone(), randomUUID(), await photo()];
  await uploadWithLibrary(server.url, phone, id, bytes, {
    overridePatchMethod: true,
    chunkSize: 500,
  });
  await expectStored(phone, id, bytes);
});

import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { limits } from "@fieldcase/core";
import { expect, test } from "vitest";
import { sweep } from "../src/index.ts";
import { startServer } from "./harness/index.ts";
import { photo, storedFiles } from "./harness/pictures.ts";
import { askToUpload, naming, startUpload, uploadWithLibrary } from "./harness/tus.ts";

function expectRefusal({ status, headers, body }, wanted) {
  expect(`${status} ${body?.code}`).toBe(wanted);
  expect(headers.get("Content-Type")).toBe("application/problem+json");
  expect(headers.get("Tus-Resumable")).toBe("1.0.0");
}

test("a creation that cannot succeed is refused at once", async () => {
  const server = await startServer();
  const [phone, other, bytes] = [await server.phone(), await server.phone(), await photo()];
  const taken = randomUUID();
  await other.put(`/images/${taken}`, bytes);

  for (const [wanted, client, length, headers] of [
    ["401 authentication_required", server.appOnly(), 9],
    ["412 unsupported_tus_version", phone, 9, { "Tus-Resumable": "0.2.2" }],
    ["413 too_large", phone, limits.imageBytes + 1],
    ["413 too_large", phone, "9".repeat(400)],
    ["422 invalid_image", phone, 0],
    ["400 invalid_request", phone, -1],
    ["400 invalid_request", phone, 9, { "Upload-Length": undefined, "Upload-Defer-Length": "1" }],
    ["400 invalid_request", phone, 9, naming("photo.jpg")],
    ["400 invalid_request", phone, 9, { "Upload-Metadata": "a YQ==,a YQ==" }],
    ["400 invalid_request", phone, 9, { "Upload-Metadata": `a ${"YWJj".repeat(1100)}` }],
    ["409 image_id_taken", phone, bytes.length, naming(taken)],
    ["409 image_id_taken", other, bytes.length + 1, naming(taken)],
  ]) {
    expectRefusal(await askToUpload(client, length, headers), wanted);
  }
  expect((await askToUpload(phone, limits.imageBytes)).status).toBe(201);
});

test("a PATCH that does not fit is refused, and changes nothing", async () => {
  const upload = await startUpload(await (await startServer()).phone(), 100);
  const ten = Buffer.alloc(10);
  await upload.send(0, ten);

  expectRefusal(await upload.send(0, ten), "409 upload_offset_mismatch");
  expectRefusal(await upload.send(11, ten), "409 upload_offset_mismatch");
  expectRefusal(await upload.send("ten", ten), "400 invalid_request");
  expectRefusal(await upload.send(10, Buffer.alloc(91)), "413 too_large");
  expectRefusal(
    await upload.send(10, ten, { "Content-Type": "image/png" }),
    "415 unsupported_media_type",
  );
  const chunked = upload.open(10);
  chunked.write(Buffer.alloc(91));
  expect((await once(chunked.end(), "response"))[0].statusCode).toBe(413);
  expect(await upload.offset()).toBe(10);
});

test("a file that is no picture is refused at its end and at each retry, and takes no id", async () => {
  const server = await startServer();
  const upload = await startUpload(await server.phone(), 100);
  expectRefusal(await upload.send(0, Buffer.alloc(100)), "422 invalid_image");
  expect(await upload.offset()).toBe(99);
  expectRefusal(await upload.send(99, Buffer.alloc(1)), "422 invalid_image");
  expect(await storedFiles(server.imageDirectory)).toEqual([]);
  expect((await (await server.phone()).put(`/images/${upload.id}`, await photo())).status).toBe(
    201,
  );
});

test("tus-js-client may repeat a picture, and is told when the id has other bytes", async () => {
  const server = await startServer();
  const [phone, id, bytes] = [await server.phone(), randomUUID(), await photo()];
  const send = (last) =>
    uploadWithLibrary(server.url, phone, id, Buffer.concat([bytes, Buffer.of(last)]));
  await send(1);
  await send(1);
  await expect(send(2)).rejects.toThrow("image_id_taken");
  expect((await phone.get(`/images/${id}`)).bytes.at(-1)).toBe(1);
});

test("a deleted upload is gone with its bytes", async () => {
  const server = await startServer();
  const upload = await startUpload(await server.phone(), 100);
  await upload.send(0, Buffer.alloc(10));
  expect((await upload.delete()).status).toBe(204);
  expectRefusal(await upload.send(10, Buffer.alloc(10)), "404 not_found");
  expect(await storedFiles(server.imageDirectory)).toEqual([]);
});

test("an upload ends a week after its last bytes, and is then swept", async () => {
  const server = await startServer();
  const upload = await startUpload(await server.phone(), 100);
  server.clock.advance("6d");
  const { headers } = await upload.send(0, Buffer.alloc(10));
  expect(headers.get("Upload-Expires")).toBe("Sun, 16 Mar 2031 09:00:00 GMT");

  server.clock.advance("6d");
  expect((await sweep(server.services)).removed).toMatchObject({ uploads: 0, "upload parts": 0 });
  server.clock.advance("25h");
  expect((await upload.head()).status).toBe(404);
  expect((await sweep(server.services)).removed).toMatchObject({ uploads: 1, "upload parts": 1 });
  expect(await storedFiles(server.imageDirectory)).toEqual([]);
});

test("a user has 100 unfinished uploads, and one idle for an hour gives way", async () => {
  const server = await startServer({ settings: { rateLimit: false } });
  const phone = await server.phone();
  const stalest = await startUpload(phone, 9);
  server.clock.advance("10m");
  const answers = await Promise.all(Array.from({ length: 102 }, () => askToUpload(phone, 9)));
  const refused = answers.filter(({ status }) => status !== 201);
  expect(refused).toHaveLength(3);
  expectRefusal(refused[0], "429 rate_limited");
  expect(refused[0].headers.get("Retry-After")).toBe("3000");
  expect((await askToUpload(await server.phone(), 9)).status).toBe(201);

  server.clock.advance("50m");
  expect((await askToUpload(phone, 9)).status).toBe(201);
  expect((await stalest.head()).status).toBe(404);
});

test("a listed page may read every header of tus", async () => {
  const Origin = "https://field.example.org";
  const phone = await (await startServer({ app: { origins: [Origin] } })).phone();
  const { headers } = await askToUpload(phone, 9, { Origin, ...naming(randomUUID()) });
  const sent = [...headers.keys()].filter((name) => /^(tus-|upload-|image-|location)/.test(name));
  const exposed = headers.get("Access-Control-Expose-Headers").toLowerCase().split(", ");
  expect(sent).toHaveLength(10);
  expect(exposed).toEqual(expect.arrayContaining(sent));
});

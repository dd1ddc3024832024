import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { type ClientRequest, request } from "node:http";
import { crc32, gzipSync } from "node:zlib";
import { limits } from "@fieldcase/core";
import { expect, test } from "vitest";
import { startServer } from "./harness/index.ts";
import { formWith, photo, picture, storedFiles } from "./harness/pictures.ts";

async function setUp() {
  const server = await startServer();
  const phone = await server.phone();
  const path = `/images/${randomUUID()}`;
  /** A PUT whose body the test writes, or does not. */
  function startPut(length: number): ClientRequest {
    const headers = {
      "App-Token": phone.appToken,
      Authorization: `Bearer ${phone.userToken}`,
      "Content-Length": length,
    };
    const put = request(`${server.url}/api/v1${path}`, { method: "PUT", headers });
    put.on("error", () => undefined).flushHeaders();
    return put;
  }
  return { phone, path, startPut, stored: () => storedFiles(server.imageDirectory) };
}

const refused = (status: number, code: string) => ({ status, body: { code } });

test("other types and broken files are refused, and leave the id free", async () => {
  const { phone, path, stored } = await setUp();
  const files = [
    Buffer.alloc(0),
    Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'),
    Buffer.from("\xff\xd8\xff and then no picture", "latin1"),
    await picture().gif().toBuffer(),
    await picture().tiff().toBuffer(),
  ];
  for (const format of ["jpeg", "png", "webp", "avif"] as const) {
    const whole = await picture(200, 150).toFormat(format).toBuffer();
    files.push(whole.subarray(0, whole.length / 2), whole.subarray(0, -40));
    // Every pixel may be there, but not the file's end.
    files.push(...[-1, -2, -12].map((end) => whole.subarray(0, end)), whole.subarray(0, 13));
  }

  for (const file of files) {
    expect(await phone.put(path, file)).toMatchObject(refused(422, "invalid_image"));
    expect((await phone.post("/images", formWith(file))).body.code).toBe("invalid_image");
  }

  expect(await stored()).toEqual([]);
  expect((await phone.put(path, await photo())).status).toBe(201);
});

test("a picture over 200 megapixels is refused by its header", async () => {
  const { phone, path } = await setUp();
  const png = await picture().png().toBuffer();
  png.writeUInt32BE(20_000, 16);
  png.writeUInt32BE(10_001, 20);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);

  const answer = await phone.put(path, png);

  expect(answer).toMatchObject(refused(413, "too_large"));
  expect(answer.body.detail).toContain("20000 x 10001");
});

test("50 MiB is accepted, and one byte more is not, however it is sent", async () => {
  const { phone, path, stored } = await setUp();
  const over = Buffer.concat([await photo()], limits.imageBytes + 1);

  const inForm = await phone.post("/images", formWith(over));
  const packed = await phone.put(path, gzipSync(over), { "Content-Encoding": "gzip" });

  expect([inForm.body.code, packed.body.code]).toEqual(["too_large", "too_large"]);
  expect(await stored()).toEqual([]);
  expect((await phone.post("/images", formWith(over.subarray(0, -1)))).status).toBe(201);
  expect((await phone.put(path, over.subarray(0, -1))).status).toBe(201);
});

test("a declared length over the limit is refused before any byte is sent", async () => {
  const put = (await setUp()).startPut(limits.imageBytes + 1);

  const [response] = await once(put, "response");
  put.destroy();

  expect(response.statusCode).toBe(413);
});

test("a connection cut halfway leaves nothing behind", async () => {
  const { phone, path, startPut, stored } = await setUp();
  const bytes = await photo();
  const put = startPut(bytes.length);
  put.write(bytes.subarray(0, 100));
  await expect.poll(stored, { timeout: 60_000 }).toContain("original");

  put.destroy();

  await expect.poll(stored, { timeout: 60_000 }).toEqual([]);
  expect((await phone.put(path, bytes)).status).toBe(201);
});

test("a request that is not a form with one `file` is told what is wrong", async () => {
  const { phone, stored } = await setUp();
  const bytes = await photo();
  const twice = formWith(bytes);
  twice.append("file", new Blob(["again"]), "again.jpg");
  const unfinished = '--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\nhalf';

  const answers = [
    await phone.post("/images", bytes, { "Content-Type": "image/jpeg" }),
    await phone.post("/images", formWith(bytes, "picture")),
    await phone.post("/images", twice),
    await phone.post("/images", unfinished, { "Content-Type": "multipart/form-data; boundary=b" }),
    await phone.put("/images/holiday.jpg", bytes),
  ];

  for (const answer of answers) expect(answer).toMatchObject(refused(400, "invalid_request"));
  expect(answers.map(({ body }) => body.detail)).toEqual(
    ["Content-Type", "no file named", "more than one", "cut short", "UUID"].map((cause) =>
      expect.stringContaining(cause),
    ),
  );
  expect(await stored()).toEqual([]);
});

test.each(["jpeg", "png", "webp", "avif"] as const)(
  "a whole %s may have a trailer",
  async (format) => {
    const { phone, path } = await setUp();
    const file = Buffer.concat([
      await picture().toFormat(format).toBuffer(),
      Buffer.from("a maker's trailer"),
    ]);

    expect((await phone.put(path, file)).status).toBe(201);

    expect((await phone.get(path)).headers.get("Content-Type")).toBe(`image/${format}`);
  },
);

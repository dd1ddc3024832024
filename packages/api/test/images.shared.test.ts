import { readdir, readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import sharp from "sharp";
import { expect, test } from "vitest";
import { decodeHeic } from "../src/images/decoding/decode-heic.ts";
import { startServer } from "./harness/index.ts";
import { distance, formWith } from "./harness/pictures.ts";
import { sharedData } from "./harness/shared-data.ts";

const folder = new URL("images/", sharedData);
const read = (name: string) => readFile(new URL(name, folder));

test("every shared picture has a test below", async () => {
  const names = (await readdir(folder)).sort();
  expect(names).toEqual(["Landscape_1.jpg", "Landscape_3.jpg", "Landscape_6.jpg", "arrow.heic"]);
});

test.each([1, 3, 6])("a real photo in orientation %i gets an upright preview", async (number) => {
  const phone = await (await startServer()).phone();
  const file = await read(`Landscape_${number}.jpg`);

  const { body } = await phone.post("/images", formWith(file));

  expect(body).toMatchObject({ width: 1800, height: 1200 });
  expect((await phone.get(body.url)).bytes.equals(file)).toBe(true);
  const thumb = await phone.get(`${body.url}?size=thumb`);
  expect(await distance(thumb.bytes, await read("Landscape_1.jpg"))).toBeLessThan(5);
});

/** How wide the ink is in a band of the picture, as a share of the picture's width. */
async function inkWidth(preview: Buffer, from: number, to: number): Promise<number> {
  const pixels = await sharp(preview)
    .resize(300, 400, { fit: "fill" })
    .greyscale()
    .raw()
    .toBuffer();
  const band = [...pixels.subarray(from * 400 * 300, to * 400 * 300)];
  const inked = band.flatMap((grey, at) => (grey < 70 ? [at % 300] : []));
  return inked.length === 0 ? 0 : (Math.max(...inked) - Math.min(...inked)) / 300;
}

test("an iPhone's HEIC named .jpg shows its arrow pointing up, and no metadata", async () => {
  const phone = await (await startServer()).phone();
  const file = await read("arrow.heic");

  const { body } = await phone.post("/images", formWith(file));

  expect(body).toMatchObject({ width: 3024, height: 4032 });
  const original = await phone.get(body.url);
  expect(original.headers.get("Content-Type")).toBe("image/heic");
  expect(original.bytes.equals(file)).toBe(true);
  const { bytes } = await phone.get(`${body.url}?size=large`);
  const { width, height, exif, xmp } = await sharp(bytes).metadata();
  expect({ width, height, exif, xmp }).toEqual({ width: 1200, height: 1600 });
  // From the top: the tip, the barbs, the shaft, and bare paper.
  expect(await inkWidth(bytes, 0, 0.125)).toBeCloseTo(0.1, 1);
  expect(await inkWidth(bytes, 0.375, 0.5)).toBeGreaterThan(0.75);
  expect(await inkWidth(bytes, 0.5, 0.75)).toBeCloseTo(0.4, 1);
  expect(await inkWidth(bytes, 0.875, 1)).toBe(0);
});

test("a HEIC is turned by its container alone, whatever its EXIF says", async () => {
  const phone = await (await startServer()).phone();
  const file = await read("arrow.heic");
  const upright = (await phone.post("/images", formWith(file))).body;
  file.writeUInt8(0, file.indexOf("irot") + 4);

  const { body } = await phone.post("/images", formWith(file));

  expect(body).toMatchObject({ width: 4032, height: 3024 });
  const thumb = async ({ url }) => (await phone.get(`${url}?size=thumb`)).bytes;
  const turned = await sharp(await thumb(body))
    .rotate(90)
    .toBuffer();
  expect(await distance(turned, await thumb(upright))).toBeLessThan(2);
});

test("a HEIC that is cut short or has lost its pixels is refused", async () => {
  const phone = await (await startServer()).phone();
  const file = await read("arrow.heic");
  const blanked = Buffer.from(file).fill(0xff, file.indexOf("mdat") + 20_000);

  for (const broken of [
    file.subarray(0, -1),
    file.subarray(0, 400_000),
    file.subarray(0, 30),
    blanked,
  ]) {
    expect((await phone.post("/images", formWith(broken))).body.code).toBe("invalid_image");
  }
});

test("a HEIC that outlasts its time is given up", async () => {
  const path = fileURLToPath(new URL("arrow.heic", folder));
  await expect(decodeHeic(path, { hasAlpha: false }, 0)).rejects.toMatchObject({
    code: "too_large",
  });
});

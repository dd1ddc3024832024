import sharp from "sharp";
import { expect, test } from "vitest";
import { startServer } from "./harness/index.ts";
import { distance, formWith, photo, picture } from "./harness/pictures.ts";

// An AVIF says it twice: in its container and in its EXIF.
test.each(["jpeg", "png", "webp", "avif"] as const)(
  "previews of a %s are upright in all eight orientations",
  async (format) => {
    const phone = await (await startServer()).phone();
    const upright = await picture(3, 2)
      .resize(90, 60, { kernel: "nearest" })
      .linear(3, -256)
      .png()
      .toBuffer();
    // How a camera stores that picture under orientations 1 to 8: mirrored or not, then turned.
    const stored = [
      [false, 0],
      [true, 0],
      [false, 180],
      [true, 180],
      [true, 270],
      [false, 270],
      [true, 90],
      [false, 90],
    ] as const;

    for (const [index, [mirrored, angle]] of stored.entries()) {
      const file = await sharp(await sharp(upright).flop(mirrored).toBuffer())
        .rotate(angle)
        .withMetadata({ orientation: index + 1 })
        .toFormat(format, { quality: 90, palette: false })
        .toBuffer();
      const { body } = await phone.post("/images", formWith(file));
      expect(body).toMatchObject({ width: 90, height: 60 });
      for (const size of ["thumb", "large"]) {
        const { bytes } = await phone.get(`${body.url}?size=${size}`);
        expect(await distance(bytes, upright), `orientation ${index + 1}`).toBeLessThan(10);
      }
    }
  },
);

test("previews are scaled down and do not say where the photo was taken", async () => {
  const phone = await (await startServer()).phone();
  const exif = { IFD0: { Make: "Pinhole" }, IFD3: { GPSLatitude: "51/1 30/1 0/1" } };
  const file = await picture().resize(2000, 1000).withExif(exif).jpeg().toBuffer();
  const { url } = (await phone.post("/images", formWith(file))).body;

  for (const [size, width] of Object.entries({ thumb: 400, large: 1600 })) {
    const metadata = await sharp((await phone.get(`${url}?size=${size}`)).bytes).metadata();
    expect(metadata).toMatchObject({ format: "jpeg", width, height: width / 2 });
    expect(metadata.exif).toBeUndefined();
  }
  expect((await sharp((await phone.get(url)).bytes).metadata()).exif).toBeDefined();
  expect((await phone.get(`${url}?size=huge`)).body.code).toBe("invalid_request");
});

test("a cached copy is confirmed only until its device is signed out", async () => {
  const phone = await (await startServer()).phone();
  const bytes = await photo();
  const { url } = (await phone.post("/images", formWith(bytes))).body;
  const { headers } = await phone.request("HEAD", url);
  const cached = { "If-None-Match": String(headers.get("ETag")) };

  expect(headers.get("Content-Length")).toBe(String(bytes.length));
  expect(headers.get("Cache-Control")).toBe("private, no-cache");
  expect((await phone.get(url, cached)).status).toBe(304);
  expect((await phone.get(`${url}?size=thumb`, cached)).status).toBe(200);

  await phone.delete("/sessions/current");
  expect((await phone.get(url, cached)).body.code).toBe("invalid_user_token");
});

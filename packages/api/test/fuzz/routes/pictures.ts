import sharp from "sharp";

/** One picture in each format, the same in every run. */
export function pictures() {
  const raw = { width: 48, height: 32, channels: 3 } as const;
  const pixels = Buffer.from(Array.from({ length: 48 * 32 * 3 }, (_, at) => (at * at) % 251));
  return Promise.all(
    (["jpeg", "png", "webp", "avif"] as const).map((format) =>
      sharp(pixels, { raw }).withMetadata({ orientation: 6 }).toFormat(format).toBuffer(),
    ),
  );
}

/** A form as a browser posts it, with a field before the file. */
export function multipart(bytes) {
  const part = (disposition) => `--b\r\nContent-Disposition: form-data; ${disposition}\r\n`;
  const before = `${part('name="note"')}\r\nGate\r\n${part('name="file"; filename="a.jpg"')}`;
  return {
    headers: { "Content-Type": "multipart/form-data; boundary=b" },
    body: Buffer.concat([
      Buffer.from(`${before}Content-Type: image/jpeg\r\n\r\n`),
      bytes,
      Buffer.from("\r\n--b--\r\n"),
    ]),
  };
}

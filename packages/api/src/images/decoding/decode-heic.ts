import { once } from "node:events";
import { extname } from "node:path";
import { Worker } from "node:worker_threads";
import { crc32, deflateSync } from "node:zlib";
import sharp, { type Metadata } from "sharp";
import type { HeicJob, Pixels } from "./heic-worker.ts";
import { scaled } from "./previews.ts";
import { damaged, decodingSeconds, tooSlow } from "./refusals.ts";

// In the bundle, the worker is an entry point of its own beside this code.
const workerFile = new URL(`./heic-worker${extname(import.meta.url)}`, import.meta.url);

/**
 * sharp's binary reads a HEIC's header but not its pixels. This gives an upright PNG of the large
 * preview's size. The EXIF orientation only repeats the container's, so it is left behind.
 */
export async function decodeHeic(
  path: string,
  { hasAlpha, icc }: Pick<Metadata, "hasAlpha" | "icc">,
  milliseconds = decodingSeconds * 1000,
): Promise<Buffer> {
  const channels = hasAlpha ? 4 : 3;
  const { data, width, height } = await inWorker({ path, channels }, milliseconds);
  const picture = sharp(data, { raw: { width, height, channels } });
  const png = await scaled(picture, "large").png({ compressionLevel: 0 }).toBuffer();
  return icc ? withProfile(png, icc) : png;
}

/** A worker for each picture, as WebAssembly gives memory back only when its thread ends. */
async function inWorker(job: HeicJob, milliseconds: number): Promise<Pixels> {
  // libheif prints its complaints, which must not mix with the server's output.
  const worker = new Worker(workerFile, { workerData: job, stdout: true, stderr: true });
  const signal = AbortSignal.timeout(milliseconds);
  try {
    const [pixels]: (Pixels | undefined)[] = await once(worker, "message", { signal });
    if (!pixels) throw damaged();
    return pixels;
  } catch (error) {
    throw signal.aborted ? tooSlow() : error;
  } finally {
    await worker.terminate();
  }
}

const afterPngHeader = 33;

/** Phones shoot in Display P3, which looks dull without its profile. Raw pixels can carry none. */
function withProfile(png: Buffer, icc: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from("iCCPicc\0\0"), deflateSync(icc)]);
  const chunk = Buffer.alloc(body.length + 8);
  chunk.writeUInt32BE(body.length - "iCCP".length);
  body.copy(chunk, 4);
  chunk.writeUInt32BE(crc32(body), body.length + 4);
  return Buffer.concat([png.subarray(0, afterPngHeader), chunk, png.subarray(afterPngHeader)]);
}

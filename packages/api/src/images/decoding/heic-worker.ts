/// <reference path="./libheif.d.ts" />
import { readFileSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import libheif from "libheif-js/wasm-bundle.js";

export type HeicJob = { path: string; channels: 3 | 4 };
export type Pixels = { width: number; height: number; data: Uint8Array<ArrayBuffer> };

/** The primary picture, which libheif crops, turns and mirrors as the container says. */
async function decode(file: Buffer, channels: number): Promise<Pixels | undefined> {
  // Before the pixels, as a heap that grows takes every view of it away.
  const warning = libheif._malloc(12);
  const context = libheif.heif_context_alloc();
  const { code } = libheif.heif_context_read_from_memory(context, file);
  if (code !== libheif.heif_error_code.heif_error_Ok) return undefined;
  const handle = libheif.heif_js_context_get_primary_image_handle(context);
  if ("code" in handle) return undefined;

  const { heif_chroma_interleaved_RGB: rgb, heif_chroma_interleaved_RGBA: rgba } =
    libheif.heif_chroma;
  const space = libheif.heif_colorspace.heif_colorspace_RGB;
  const image = await libheif.heif_js_decode_image2(handle, space, channels === 4 ? rgba : rgb);
  if ("code" in image) return undefined;
  const [plane] = image.channels;
  if (!plane || lacksTiles(image.image.$$.ptr, warning)) return undefined;

  const { width, height, stride } = plane;
  const rowBytes = width * channels;
  const data = new Uint8Array(rowBytes * height);
  for (let row = 0; row < height; row++) {
    data.set(plane.data.subarray(row * stride, row * stride + rowBytes), row * rowBytes);
  }
  return { width, height, data };
}

/** libheif's `NCLX` suberrors: an odd colour description, with every pixel in place. */
const harmless = [133, 134, 135, 152];

/** libheif leaves a damaged tile blank and only warns. `warning` has room for a `heif_error`. */
function lacksTiles(image: number, warning: number): boolean {
  for (let at = 0; libheif._heif_image_get_decoding_warnings(image, at, warning, 1) > 0; at++) {
    const subcode = libheif.HEAP32[warning / 4 + 1] ?? 0;
    if (!harmless.includes(subcode)) return true;
  }
  return false;
}

const { path, channels }: HeicJob = workerData;
const pixels = await decode(readFileSync(path), channels).catch(() => undefined);
parentPort?.postMessage(pixels, pixels ? [pixels.data.buffer] : []);

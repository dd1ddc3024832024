import { readFile } from "node:fs/promises";
import { limits } from "@fieldcase/core";
import pLimit from "p-limit";
import sharp, { type Metadata } from "sharp";
import { decodeHeic } from "./decoding/decode-heic.ts";
import { isWhole } from "./decoding/is-whole.ts";
import { makePreviews } from "./decoding/previews.ts";
import { damaged, tooManyPixels, unknownType } from "./decoding/refusals.ts";
import type { Previews } from "./image-store.ts";
import { type ImageType, imageTypeOf } from "./image-type.ts";

export type Picture = { contentType: ImageType; width: number; height: number; previews: Previews };

export const previewType = "image/jpeg";

// A queue of its own, so that a refusal never waits for other pictures to be decoded.
const inspecting = pLimit(1);
// Bounds memory, and leaves threads of Node's pool of four to files and password checks.
const decoding = pLimit(2);
// Some formats are unpacked whole, so at most one of the two is a large picture.
const decodingLarge = pLimit(1);
const largePixels = 25_000_000;

/** Making the previews reads every pixel, which is what proves the picture sound. */
export async function decodeImage(path: string): Promise<Picture> {
  const contentType = await imageTypeOf(path);
  if (!contentType) throw unknownType();
  const header = await inspecting(() => inspect(path, contentType));
  const { width, height } = header.autoOrient;
  if (width * height > limits.imagePixels) throw tooManyPixels(width, height);

  const decode = () =>
    decoding(async () =>
      makePreviews(contentType === "image/heic" ? await decodeHeic(path, header) : path),
    );
  const previews = await (width * height > largePixels ? decodingLarge(decode) : decode());
  return { contentType, width, height, previews };
}

async function inspect(path: string, type: ImageType): Promise<Metadata> {
  if (!isWhole(type, await readFile(path))) throw damaged();
  return sharp(path, { limitInputPixels: false })
    .metadata()
    .catch(() => Promise.reject(damaged()));
}

import { limits } from "@fieldcase/core";
import pLimit from "p-limit";
import sharp from "sharp";
import { Problem } from "../errors/problem.ts";
import type { PreviewSize, Previews } from "./image-store.ts";
import { type ImageType, imageTypeOf } from "./image-type.ts";

export type Picture = { contentType: ImageType; width: number; height: number; previews: Previews };

export const previewType = "image/jpeg";
const longestSide: Record<PreviewSize, number> = { thumb: 400, large: 1600 };

// Each file is decoded once, so a cache would only hold memory and deleted files.
sharp.cache(false);

// Bounds memory, and leaves two of Node's four pool threads to files and password checks.
const inTurn = pLimit(2);

/** Making the previews reads every pixel, which is what proves the file whole. */
export async function decodeImage(path: string): Promise<Picture> {
  const contentType = await imageTypeOf(path);
  if (!contentType) {
    throw new Problem("invalid_image", "This file is not a JPEG, PNG, WebP or AVIF picture.");
  }
  const { autoOrient } = await sharp(path, { limitInputPixels: false }).metadata().catch(damaged);
  const { width, height } = autoOrient;
  if (width * height > limits.imagePixels) {
    throw new Problem(
      "too_large",
      `This picture is ${width} x ${height}. Scale it down to ${limits.imagePixels / 1e6} megapixels or fewer.`,
    );
  }
  const previews = await inTurn(async () => {
    const large = await preview(path, "large");
    return { large, thumb: await preview(large, "thumb") };
  }).catch(damaged);
  return { contentType, width, height, previews };
}

/** sharp writes no metadata unless it is asked to. */
function preview(source: string | Buffer, size: PreviewSize): Promise<Buffer> {
  // Not "warning": some phones write JPEGs that draw one and are whole.
  return sharp(source, { failOn: "error", autoOrient: true, limitInputPixels: limits.imagePixels })
    .resize(longestSide[size], longestSide[size], { fit: "inside", withoutEnlargement: true })
    .flatten({ background: "white" })
    .jpeg({ quality: 82 })
    .toBuffer();
}

function damaged(): never {
  throw new Problem("invalid_image", "This picture is cut short or damaged. Send the whole file.");
}

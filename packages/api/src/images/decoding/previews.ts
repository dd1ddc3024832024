import { limits } from "@fieldcase/core";
import sharp, { type Sharp } from "sharp";
import type { PreviewSize, Previews } from "../image-store.ts";
import { damaged, decodingSeconds, tooSlow } from "./refusals.ts";

const longestSide: Record<PreviewSize, number> = { thumb: 400, large: 1600 };

// Each file is decoded once, so a cache would only hold memory and deleted files.
sharp.cache(false);

export function scaled(picture: Sharp, size: PreviewSize): Sharp {
  return picture
    .timeout({ seconds: decodingSeconds })
    .resize(longestSide[size], longestSide[size], { fit: "inside", withoutEnlargement: true });
}

export async function makePreviews(source: string | Buffer): Promise<Previews> {
  try {
    const large = await preview(source, "large");
    return { large, thumb: await preview(large, "thumb") };
  } catch (error) {
    throw String(error).includes("timeout:") ? tooSlow() : damaged();
  }
}

/** sharp converts to sRGB, and writes no metadata unless it is asked to. */
function preview(source: string | Buffer, size: PreviewSize): Promise<Buffer> {
  const picture = sharp(source, {
    // Not "warning": some phones write JPEGs that draw one and are whole.
    failOn: "error",
    autoOrient: true,
    limitInputPixels: limits.imagePixels,
  });
  return scaled(picture, size).flatten({ background: "white" }).jpeg({ quality: 82 }).toBuffer();
}

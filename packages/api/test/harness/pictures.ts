import { readdir } from "node:fs/promises";
import sharp, { type Sharp } from "sharp";

/** Noise, so that no two pictures have the same bytes and none packs into a few. */
export function picture(width = 60, height = 40): Sharp {
  const noise = { type: "gaussian", mean: 128, sigma: 40 } as const;
  return sharp({ create: { width, height, channels: 3, background: "grey", noise } });
}

export function photo(): Promise<Buffer> {
  return picture().jpeg().toBuffer();
}

export function formWith(bytes: Buffer, field = "file"): FormData {
  const form = new FormData();
  form.append(field, new Blob([new Uint8Array(bytes)], { type: "image/jpeg" }), "photo.jpg");
  return form;
}

/** Every file under a folder, and every upload's scratch folder. */
export async function storedFiles(directory: string): Promise<string[]> {
  const entries = await readdir(directory, { recursive: true, withFileTypes: true });
  const kept = entries.filter((entry) => entry.isFile() || entry.parentPath.endsWith("incoming"));
  return kept.map(({ name }) => name).sort();
}

/** How far apart two pictures look: 0 for the same, 255 for black against white. */
export async function distance(one: Buffer, other: Buffer): Promise<number> {
  const pixels = (bytes: Buffer) =>
    sharp(bytes).resize(24, 16, { fit: "fill" }).removeAlpha().raw().toBuffer();
  const [left, right] = await Promise.all([pixels(one), pixels(other)]);
  const total = left.reduce((sum, value, at) => sum + Math.abs(value - right.readUInt8(at)), 0);
  return total / left.length;
}

import { open } from "node:fs/promises";

/** How each accepted type begins, read as Latin-1. */
const signatures = {
  "image/jpeg": (head: string) => head.startsWith("\xff\xd8\xff"),
  "image/png": (head: string) => head.startsWith("\x89PNG\r\n\x1a\n"),
  "image/webp": (head: string) => head.startsWith("RIFF") && head.startsWith("WEBP", 8),
  "image/avif": (head: string) => brands(head).includes("avif"),
  "image/heic": (head: string) => brands(head).some((brand) => /^hei[cxms]$/.test(brand)),
};

export type ImageType = keyof typeof signatures;
export const imageTypes = Object.keys(signatures) as ImageType[];

/** Asked before any decoder sees the file, so that the parsers of other types never run. */
export async function imageTypeOf(path: string): Promise<ImageType | undefined> {
  await using file = await open(path);
  const { buffer, bytesRead } = await file.read(Buffer.alloc(128));
  const head = buffer.toString("latin1", 0, bytesRead);
  return imageTypes.find((type) => signatures[type](head));
}

/** The four-letter brands in the `ftyp` box that opens an ISO/IEC 14496-12 file. */
function brands(head: string): string[] {
  if (!head.startsWith("ftyp", 4)) return [];
  const boxSize = Buffer.from(head, "latin1").readUInt32BE();
  return head.slice(8, boxSize).match(/.{4}/gs) ?? [];
}

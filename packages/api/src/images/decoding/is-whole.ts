import type { ImageType } from "../image-type.ts";

/**
 * Whether a file reaches the end that its format marks. A decoder stops at the last pixel, so it
 * misses a cut after that. Anything may follow the end: phones append videos and depth maps.
 */
export function isWhole(type: ImageType, file: Buffer): boolean {
  switch (type) {
    case "image/jpeg":
      return hasEndOfImage(file);
    case "image/png":
      return hasLastChunk(file);
    case "image/webp":
      return 8 + file.readUInt32LE(4) <= file.length;
    case "image/avif":
    case "image/heic":
      return hasWholeBoxes(file);
  }
}

const startOfScan = 0xda;
const endOfImage = Buffer.from([0xff, 0xd9]);

/** ITU-T T.81, B.1. Segments are skipped, as an EXIF thumbnail has an end marker of its own. */
function hasEndOfImage(file: Buffer): boolean {
  for (let at = 2; at + 4 <= file.length; ) {
    const marker = file.readUInt8(at + 1);
    // Decoders step over padding between segments.
    if (file[at] !== 0xff || marker === 0xff || marker === 0) at += 1;
    else if (marker === startOfScan) return file.includes(endOfImage, at);
    else at += 2 + file.readUInt16BE(at + 2);
  }
  return false;
}

const iend = Buffer.from("IEND").readUInt32BE();

/** A chunk is its length, its name, its data and a checksum. */
function hasLastChunk(file: Buffer): boolean {
  for (let at = 8; at + 12 <= file.length; at += 12 + file.readUInt32BE(at)) {
    if (file.readUInt32BE(at + 4) === iend) return true;
  }
  return false;
}

const neededBoxes = new Set(["meta", "moov", "mdat"].map((one) => Buffer.from(one).readUInt32BE()));

/** ISO/IEC 14496-12, 4.2. A size of 1 means that 64 bits follow, and 0 the rest of the file. */
function hasWholeBoxes(file: Buffer): boolean {
  for (let at = 0; at + 8 <= file.length; ) {
    const short = file.readUInt32BE(at);
    const size =
      short === 1 && at + 16 <= file.length ? Number(file.readBigUInt64BE(at + 8)) : short;
    if (size === 0) break;
    // What is no box is a maker's trailer.
    if (size < 8 || at + size > file.length) return !neededBoxes.has(file.readUInt32BE(at + 4));
    at += size;
  }
  return true;
}

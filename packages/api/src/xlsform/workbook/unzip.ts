import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import { type Entry, fromBufferPromise } from "yauzl";
import { damaged, locked, Refusal } from "../refusal.ts";

const maxUnpackedMiB = 64;
const maxParts = 2000;

/**
 * The XML parts of an .xlsx file. SheetJS would unpack every part, however large it turned out to
 * be; yauzl stops at the size that a part declares, so the declared sizes are a true bound.
 */
export async function unzipParts(bytes: Buffer): Promise<Map<string, Buffer>> {
  const zip = await fromBufferPromise(bytes, { lazyEntries: true, autoClose: false });
  if (zip.entryCount > maxParts) {
    throw new Refusal(`holds more than ${maxParts} parts, which no form does.`, "too_large");
  }
  const entries: Entry[] = [];
  for await (const entry of zip.eachEntry()) {
    if (entry.isEncrypted()) throw new Refusal(locked);
    if (/\.(xml|rels|vml)$/i.test(entry.fileName)) entries.push(entry);
  }
  if (entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > maxUnpackedMiB * 2 ** 20) {
    const advice = "Remove the sheets and the formatted empty rows that the form does not need.";
    throw new Refusal(`unpacks to more than ${maxUnpackedMiB} MiB. ${advice}`, "too_large");
  }
  if (!entries.some(({ fileName }) => /(^|\/)workbook\d*\.xml$/i.test(fileName))) {
    throw new Refusal("is a zip archive, but no Excel workbook. Save the form as .xlsx.");
  }

  const parts = new Map<string, Buffer>();
  for (const entry of entries) {
    const content = await buffer(await zip.openReadStreamPromise(entry));
    if (crc32(content) !== entry.crc32) throw new Refusal(damaged);
    parts.set(entry.fileName, content);
  }
  return parts;
}

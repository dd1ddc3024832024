import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import { type Entry, fromBufferPromise } from "yauzl";
import { damaged, locked, Refusal } from "../refusal.ts";

const maxUnpackedMiB = 64;
const maxParts = 2000;
const maxCells = 500_000;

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
  // Counting takes a moment, and parsing until the memory runs out takes many seconds.
  if ([...parts.values()].reduce((sum, part) => sum + filledCells(part), 0) > maxCells) {
    const advice = "Remove the sheets that the form does not need.";
    throw new Refusal(
      `has more than ${maxCells.toLocaleString("en")} filled cells. ${advice}`,
      "too_large",
    );
  }
  return parts;
}

function filledCells(xml: Buffer): number {
  let count = 0;
  for (let at = xml.indexOf("</c>"); at >= 0 && count <= maxCells; at = xml.indexOf("</c>", at + 1))
    count++;
  return count;
}

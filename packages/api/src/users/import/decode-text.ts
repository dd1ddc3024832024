import { isUtf8 } from "node:buffer";
import { unreadable } from "./refusals.ts";

const saveAsCsv = 'Save it as "CSV UTF-8".';

/** `isAssumed` says that nothing in the file named its encoding, and it is not UTF-8. */
export function decodeText(bytes: Buffer): { text: string; isAssumed: boolean } {
  const head = bytes.toString("latin1", 0, 4);
  if (head === "PK\x03\x04" || head === "\xd0\xcf\x11\xe0") {
    throw unreadable(`This file is a workbook, not a CSV file. ${saveAsCsv}`);
  }
  const encoding = encodingOf(bytes, head);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw unreadable(
      `This file begins as ${encoding.toUpperCase()} but goes on otherwise. ${saveAsCsv}`,
    );
  }
  if (text.includes("\0")) throw unreadable(`This file is not UTF-8 or UTF-16 text. ${saveAsCsv}`);
  return { text, isAssumed: encoding === "windows-1252" };
}

function encodingOf(bytes: Buffer, head: string): string {
  if (head.startsWith("\xff\xfe")) return "utf-16le";
  if (head.startsWith("\xfe\xff")) return "utf-16be";
  if (head.startsWith("\xef\xbb\xbf")) return "utf-8";
  // Without a mark, UTF-16 shows by the zero half of each line break or comma.
  const zero = bytes.indexOf(0);
  if (zero >= 0 && bytes.length % 2 === 0) return zero % 2 === 1 ? "utf-16le" : "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

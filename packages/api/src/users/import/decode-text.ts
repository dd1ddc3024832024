import { isUtf8 } from "node:buffer";
import { faultyFile, unreadable } from "./refusals.ts";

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
  if (text.includes("\0")) throw unreadable(`This file holds NUL, so it is not text. ${saveAsCsv}`);
  const isAssumed = encoding === "windows-1252";
  if (isAssumed) refuseOtherEncodings(text);
  return { text, isAssumed };
}

/** How UTF-8's accents look in Windows-1252, and how the code pages of other scripts do. */
const garbled = /[ÂÃ][\u00a1-\u00bf]|[\u00a1-\u00ff]{5}/;

function refuseOtherEncodings(text: string): void {
  const at = text.split(/\r\n?|\n/).findIndex((line) => garbled.test(line));
  if (at < 0) return;
  const message = `The text is neither all UTF-8 nor Windows-1252. ${saveAsCsv}`;
  throw faultyFile([{ line: at + 1, message }]);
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

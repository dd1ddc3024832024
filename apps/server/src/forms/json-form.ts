import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { limits, parseExactJson } from "@fieldcase/core";
import { rootCause } from "../terminal/root-cause.ts";

const MAX_MIB = limits.formBytes / 2 ** 20;

export async function readJsonForm(file: string): Promise<unknown> {
  // `end` is inclusive, so this reads one byte past the limit, also from a pipe that has no size.
  const bytes = await buffer(createReadStream(file, { end: limits.formBytes })).catch((error) => {
    const reason = error.code === "ENOENT" ? "there is no such file." : rootCause(error);
    throw new Error(`Cannot read ${file}: ${reason}`);
  });
  if (bytes.length > limits.formBytes) throw new Error(`${file} is larger than ${MAX_MIB} MiB.`);
  const text = decode(file, bytes);
  if (text.trim() === "") throw new Error(`${file} is empty.`);
  try {
    return parseExactJson(text);
  } catch (error) {
    throw new Error(`${file} is not valid JSON: ${rootCause(error)}`);
  }
}

function decode(file: string, bytes: Buffer): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`${file} is not UTF-8 or UTF-16 text. Save it as JSON in UTF-8.`);
  }
}

/** By the byte order mark, or by the zero half of the ASCII character that JSON begins with. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

import { exceedsContainers, limits, type Pointer, parseExactJson } from "@fieldcase/core";
import { Problem } from "../errors/problem.ts";
import { isWorkbook, readXlsform } from "../xlsform/read-xlsform.ts";
import { type Location, locateInJson } from "./locate-in-json.ts";

/** A fault or a warning about a form file, for its author. */
export type Remark = Location & { message: string };

export type FormFile = { name: string; bytes: Buffer };

/** What a file holds, whatever its format. */
export type DecodedForm = {
  /** Not yet validated. */
  form: unknown;
  /** About what decoding left out or guessed. */
  warnings: Remark[];
  /** Where in the file a part of `form` came from. */
  locate(path: Pointer): Location;
};

/** The one place where a file becomes a form, for the dashboard and the command line alike. */
export async function decodeForm({ name, bytes }: FormFile): Promise<DecodedForm> {
  if (bytes.length > limits.formBytes) {
    throw new Problem("too_large", `${name} is larger than ${limits.formBytes / 2 ** 20} MiB.`);
  }
  if (isWorkbook(bytes)) return readXlsform({ name, bytes });
  const text = decodeText({ name, bytes });
  if (text.trim() === "") throw unreadable(`${name} is empty.`);
  requireFewContainers(text, name);
  try {
    const form = parseExactJson(text);
    return { form, warnings: [], locate: (path) => locateInJson(form, path) };
  } catch (error) {
    if (!/^\s*[{[/]/.test(text)) throw unreadable(`${name} is not valid JSON, ${noWorkbook}`);
    throw unreadable(`${name} is not valid JSON: ${(error as Error).message}`);
  }
}

/** Before parsing, which is what would fill the heap. */
export function requireFewContainers(json: string, name: string): void {
  if (!exceedsContainers(json, limits.formContainers)) return;
  const limit = limits.formContainers.toLocaleString("en");
  throw new Problem("too_large", `${name} has more than ${limit} lists and objects.`);
}

const noWorkbook = "nor an Excel workbook. Save an XLSForm as .xlsx, and JSON in UTF-8.";

function unreadable(detail: string): Problem {
  return new Problem("invalid_configuration", detail);
}

function decodeText({ name, bytes }: FormFile): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw unreadable(`${name} is not UTF-8 or UTF-16 text, ${noWorkbook}`);
  }
}

/** By the byte order mark, or by the zero half of the ASCII character that JSON begins with. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

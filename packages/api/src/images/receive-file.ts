import { createHash } from "node:crypto";
import { open } from "node:fs/promises";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { limits } from "@fieldcase/core";
import busboy, { type Busboy } from "busboy";
import { Problem } from "../errors/problem.ts";
import { bodyStream } from "../rest/body.ts";
import { diskFailed } from "../storage/file-store.ts";
import type { Scratch } from "../storage/scratch.ts";

/** All of an upload's bytes, on local disk, not yet known to be a picture. */
export type ReceivedFile = { path: string; size: number; sha256: string };

/** Room in a form for its boundaries, headers and other fields. */
const formAllowance = 1024 * 1024;

export function receiveRaw(request: Request, scratch: Scratch): Promise<ReceivedFile> {
  return spool(bodyStream(request, limits.imageBytes), scratch);
}

export async function receiveForm(request: Request, scratch: Scratch): Promise<ReceivedFile> {
  const form = formParser(request);
  const body = bodyStream(request, limits.imageBytes + formAllowance);
  let file: Promise<ReceivedFile> | undefined;
  let refusal: unknown;
  const refuse = (cause: unknown) => {
    if (!form.errored) refusal ??= cause;
    form.destroy(new Error("Refused"));
  };

  form.on("file", (name, part) => {
    // A part fails along with its form, whose error is the one reported.
    part.on("error", () => undefined);
    if (name !== "file") part.resume();
    else if (file) refuse(invalidForm("The form holds more than one `file`."));
    else {
      file = spool(part, scratch);
      file.catch(refuse);
    }
  });

  try {
    await pipeline(body, form);
  } catch (error) {
    // The file must be closed before its scratch folder goes.
    await Promise.allSettled([file]);
    if (refusal) throw refusal;
    if (!(error instanceof Problem)) throw invalidForm("The form is malformed or cut short.");
    throw error.code === "too_large" ? imageTooLarge() : error;
  }
  if (!file) throw invalidForm("The form holds no file named `file`.");
  return file;
}

function formParser({ headers }: Request): Busboy {
  try {
    return busboy({ headers: { "content-type": headers.get("content-type") ?? "" } });
  } catch {
    throw invalidForm("The Content-Type is not that of a form with a boundary.");
  }
}

export async function spool(source: Readable, { directory }: Scratch): Promise<ReceivedFile> {
  const path = join(directory, "original");
  const hash = createHash("sha256");
  let size = 0;
  // The loop reports a failure; until it starts, an unheard one would end the process.
  source.on("error", () => undefined);
  await using file = await open(path, "wx", 0o600).catch(diskFailed);
  for await (const chunk of source.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > limits.imageBytes) throw imageTooLarge();
    hash.update(chunk);
    await file.appendFile(chunk).catch(diskFailed);
  }
  return { path, size, sha256: hash.digest("hex") };
}

export function imageTooLarge(): Problem {
  return new Problem(
    "too_large",
    `An image may have ${limits.imageBytes / 2 ** 20} MiB. Send a smaller file.`,
  );
}

function invalidForm(cause: string): Problem {
  return new Problem(
    "invalid_request",
    `${cause} Send multipart/form-data with one picture in the field \`file\`.`,
  );
}

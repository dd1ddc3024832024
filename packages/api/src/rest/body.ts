import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { exceedsDepth, limits, markInexactNumbers } from "@fieldcase/core";
import { Problem } from "../errors/problem.ts";
import { arrivals } from "../network/request-facts.ts";
import { smallBodyBytes } from "../overload/body-room.ts";

/** A case at its limit, and room for the members around it. */
export const maxJsonBytes = limits.caseBytes + 64 * 1_024;

/** Far past any case or form, and far short of what would overflow the stack. */
const maxJsonDepth = 128;

function tooLarge(maxBytes: number): Problem {
  const limit = `${Math.floor(maxBytes / 2 ** 20)} MiB`;
  return new Problem("too_large", `The request's body is over the limit of ${limit}, unpacked.`);
}

/** The unpacked body. It fails with a `Problem` as soon as it passes the limit or is cut short. */
export function bodyStream(request: Request, maxBytes: number): Readable {
  if (Number(request.headers.get("content-length")) > maxBytes) throw tooLarge(maxBytes);
  const encoding = request.headers.get("content-encoding")?.toLowerCase() ?? "identity";
  if (encoding !== "identity" && encoding !== "gzip") {
    throw new Problem("invalid_request", "Send the body as it is, or with Content-Encoding: gzip.");
  }
  const sent = counted(request.body ? received(request.body) : [], maxBytes);
  const unpacked = encoding === "gzip" ? counted(gunzipped(sent), maxBytes) : sent;
  return Readable.from(unpacked, { objectMode: false });
}

/**
 * Cancelling would close the connection before the refusal is written, so the rest of an abandoned
 * body is thrown away instead. The HTTP server ends that after half a second.
 */
async function* received(body: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    yield* body.values({ preventCancel: true });
  } finally {
    body.pipeTo(new WritableStream()).catch(() => undefined);
  }
}

/** A failure on either side reaches the reader, which is why the callback has nothing to do. */
function gunzipped(packed: AsyncIterable<Uint8Array>): Readable {
  return pipeline(packed, createGunzip(), () => undefined);
}

async function* counted(
  chunks: AsyncIterable<Uint8Array> | Uint8Array[],
  maxBytes: number,
): AsyncGenerator<Uint8Array> {
  let size = 0;
  try {
    for await (const chunk of chunks) {
      size += chunk.length;
      if (size > maxBytes) throw tooLarge(maxBytes);
      yield chunk;
    }
  } catch (error) {
    throw error instanceof Problem ? error : cutShort();
  }
}

function cutShort(): Problem {
  return new Problem(
    "invalid_request",
    "The body was cut short, or is not the gzip that it claims.",
  );
}

const utf8 = new TextDecoder("utf-8", { fatal: true });

export async function readText(request: Request, maxBytes: number): Promise<string> {
  const { headers } = request;
  // Node itself holds a body to its declared length, so this one needs no counting.
  const length = Number(headers.get("content-length") ?? Infinity);
  const isPlain = !headers.has("content-encoding") && length <= maxBytes;
  if (isPlain && length > smallBodyBytes) await arrivals.get(request)?.makeRoom(length);
  const bytes = isPlain
    ? await request.arrayBuffer().catch(() => Promise.reject(cutShort()))
    : await readUnknownLength(request, maxBytes);
  try {
    return utf8.decode(bytes);
  } catch {
    throw new Problem("invalid_request", "The body is not valid UTF-8. Send it in that encoding.");
  }
}

async function readUnknownLength(request: Request, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of bodyStream(request, maxBytes)) {
    const wasSmall = size <= smallBodyBytes;
    size += chunk.length;
    if (wasSmall && size > smallBodyBytes) await arrivals.get(request)?.makeRoom(maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A number that would be rounded becomes Infinity, which validation refuses with its path. */
export function parseJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(markInexactNumbers(text));
  } catch (error) {
    // The parser's own message quotes the text, which may hold a password.
    const where = / at position \d+/.exec(String(error))?.[0] ?? "";
    throw new Problem("invalid_request", `The body is not valid JSON${where}.`);
  }
  if (!exceedsDepth(value, maxJsonDepth)) return value;
  const detail = `The body is nested too deep. A case may be ${limits.caseDepth} levels deep.`;
  throw new Problem("invalid_request", detail);
}

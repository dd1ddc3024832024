import { Readable } from "node:stream";
import { AwsV4Signer } from "aws4fetch";
import { type StoredFile, storeUnavailable } from "./file-store.ts";

export type S3Settings = {
  /** Without the bucket, which goes into the path. */
  endpoint: string;
  bucket: string;
  region: string;
  accessKeyId: string;
  secretAccessKey: string;
};

/** Holds only the status and code of the answer, whose body may quote the signature. */
class S3Refusal extends Error {
  readonly code: string;

  constructor(status: number, body: string) {
    const code = /<Code>(\w+)<\/Code>/.exec(body)?.[1] ?? "no code";
    super(`The S3 store answered ${status} (${code})`);
    this.code = code;
  }
}

/** How long an answer may take to begin: this, and the time to send the body at 256 kB/s. */
const patienceMs = 15_000;
const slowestBytesPerMs = 256;

/** One signed request. Any failure is `unavailable`, with an `S3Refusal` as its cause if S3 spoke. */
export async function askBucket(
  { endpoint, bucket, ...credentials }: S3Settings,
  method: "GET" | "PUT" | "DELETE",
  path: string,
  content?: Uint8Array | StoredFile,
): Promise<Response> {
  const isStream = content !== undefined && !(content instanceof Uint8Array);
  const size = isStream ? content.size : (content?.length ?? 0);
  const body = isStream ? Readable.toWeb(content.bytes) : content;
  const giveUp = new AbortController();
  const timer = setTimeout(
    () => giveUp.abort(new Error("The S3 store did not answer in time")),
    patienceMs + size / slowestBytesPerMs,
  );
  try {
    const target = { method, url: `${endpoint}/${bucket}${path}`, service: "s3" };
    const { url, headers } = await new AwsV4Signer({ ...credentials, ...target }).sign();
    // S3 takes no body of unknown length, and a packed answer would not tell the file's size.
    if (isStream) headers.set("Content-Length", String(size));
    headers.set("Accept-Encoding", "identity");
    // Ready to follow a redirect, `fetch` would keep a copy of the whole body.
    const options = { method, headers, body, duplex: "half", redirect: "error", window: null };
    const response = await fetch(url, { ...(options as RequestInit), signal: giveUp.signal });
    if (!response.ok) throw new S3Refusal(response.status, await response.text());
    return response;
  } catch (error) {
    if (isStream) content.bytes.destroy();
    throw storeUnavailable(error instanceof TypeError ? (error.cause ?? error) : error);
  } finally {
    clearTimeout(timer);
  }
}

/** S3's own name for what went wrong in `askBucket`, such as `NoSuchKey`. */
export function s3CodeOf(error: unknown): string | undefined {
  return error instanceof Error && error.cause instanceof S3Refusal ? error.cause.code : undefined;
}

/** What stands in the way of listing the bucket, if anything. */
export async function checkBucket(
  settings: S3Settings,
): Promise<{ code: string | undefined; message: string } | undefined> {
  try {
    await (await askBucket(settings, "GET", "?max-keys=1")).body?.cancel();
    return undefined;
  } catch (error) {
    return { code: s3CodeOf(error), message: String((error as Error).cause ?? error) };
  }
}

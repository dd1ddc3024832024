import { createHash, type Hash } from "node:crypto";
import { pipeline } from "node:stream/promises";
import { constants, createGzip } from "node:zlib";
import { pack } from "tar-stream";
import { Spool } from "../storage/spool.ts";
import { checksumLine, checksumsName } from "./format.ts";

export type Bytes = AsyncIterable<Uint8Array>;

/** Resolves with the entry's SHA-256. One at a time. */
export type AddEntry = (
  name: string,
  content: Uint8Array | { size: number; bytes: Bytes },
) => Promise<string>;

/** Streams what `fill` adds to `write`, and then the checksums. Either one's failure ends both. */
export async function writeArchive<Result>(
  mtime: Date,
  write: (bytes: Bytes) => Promise<unknown>,
  fill: (add: AddEntry) => Promise<Result>,
): Promise<Result> {
  const tar = pack();
  await using spool = await Spool.open();
  const checksums = spool.track();
  let checksumsSize = 0;

  async function append(name: string, size: number, bytes: Bytes | Uint8Array[]): Promise<string> {
    const hash = createHash("sha256");
    const entry = tar.entry({ name, size, mtime, mode: 0o600 });
    await pipeline(hashed(bytes, hash), entry as unknown as NodeJS.WritableStream);
    return hash.digest("hex");
  }

  const add: AddEntry = async (name, content) => {
    const sha256 = await (content instanceof Uint8Array
      ? append(name, content.length, [content])
      : append(name, content.size, content.bytes));
    const line = checksumLine(sha256, name);
    checksums.write(line);
    checksumsSize += line.length;
    if (spool.isFull) await spool.flush();
    return sha256;
  };

  async function* checksumBytes(): Bytes {
    for await (const text of checksums.read()) yield Buffer.from(text);
  }

  // The first failure is the cause. What the other side then throws is only its echo.
  const failures: unknown[] = [];
  const fail = (error: Error): undefined => {
    failures.push(error);
    tar.destroy(error);
  };
  const gzip = createGzip({ level: constants.Z_BEST_SPEED, chunkSize: 256 * 1024 });
  const [result] = await Promise.all([
    fill(add)
      .then(async (filled) => {
        await append(checksumsName, checksumsSize, checksumBytes());
        tar.finalize();
        return filled;
      })
      .catch(fail),
    pipeline(tar as unknown as NodeJS.ReadableStream, gzip, (bytes) =>
      write(bytes as Bytes).catch(fail),
    ).catch(fail),
  ]);
  if (failures.length > 0) throw failures[0];
  return result as Result;
}

export async function* hashed(bytes: Bytes | Uint8Array[], hash: Hash): Bytes {
  for await (const chunk of bytes) {
    hash.update(chunk);
    yield chunk;
  }
}

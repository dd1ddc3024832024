import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { json } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { extract } from "tar-stream";
import { codeOf } from "../storage/file-store.ts";
import {
  checksumLine,
  checksumsName,
  type Manifest,
  manifestHead,
  manifestName,
  manifestSchema,
  type Part,
  partNamed,
} from "./format.ts";
import { cutShort, damaged, foreign, madeByNewer, strayEntry, UnusableBackup } from "./unusable.ts";
import { type Bytes, hashed } from "./write-archive.ts";

/** What is left unread of its bytes is skipped when the next is asked for. */
export type Entry = Part & { size: number; bytes: Bytes };

type RawEntry = { name: string; size: number; bytes: Bytes };

export type Archive = AsyncDisposable & { manifest: Manifest; entries: AsyncIterable<Entry> };

/** The entries end without an error only if the whole file is sound. */
export async function openArchive(file: string): Promise<Archive> {
  const raw = checkedEntries(file);
  const close = async () => void (await raw.return(undefined));
  try {
    const first = await raw.next();
    const manifest = await readManifest(file, first.value);
    return { manifest, entries: parts(file, manifest, raw), [Symbol.asyncDispose]: close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function readManifest(file: string, entry: RawEntry | undefined): Promise<Manifest> {
  if (entry?.name !== manifestName || entry.size > 2 ** 20) throw foreign(file);
  const value = await json(entry.bytes).catch((error) => {
    throw error instanceof SyntaxError ? foreign(file) : error;
  });
  const head = manifestHead.safeParse(value).data;
  if (!head) throw foreign(file);
  if (head.formatVersion > 1) throw madeByNewer(file, head.release);
  const manifest = manifestSchema.safeParse(value).data;
  if (!manifest) throw damaged(file, "its manifest is incomplete");
  return manifest;
}

async function* parts(
  file: string,
  manifest: Manifest,
  raw: AsyncIterable<RawEntry>,
): AsyncGenerator<Entry> {
  for await (const { name, ...content } of raw) {
    const part = partNamed(name, manifest);
    if (!part) throw strayEntry(file, name);
    yield { ...part, ...content };
  }
}

/** Hashes the list that the checksums must be rather than keeping it, as it may be very long. */
async function* checkedEntries(file: string): AsyncGenerator<RawEntry, undefined> {
  const tar = extract();
  const gunzip = createGunzip({ chunkSize: 256 * 1024 });
  // A failure of any of the three reaches the loop below.
  pipeline(createReadStream(file), gunzip, tar as unknown as NodeJS.WritableStream).catch(() => {});
  const expected = createHash("sha256");
  let state: "unknown" | "begun" | "checked" = "unknown";
  const blame = (error: unknown): unknown => {
    if (error instanceof UnusableBackup || (error instanceof Error && "syscall" in error))
      return error;
    if (codeOf(error) === "Z_BUF_ERROR") return cutShort(file);
    return state === "unknown" ? foreign(file) : damaged(file, "it does not unpack");
  };
  async function* blaming(bytes: Bytes): Bytes {
    try {
      yield* bytes;
    } catch (error) {
      throw blame(error);
    }
  }

  try {
    for await (const entry of tar) {
      const { name, size, type } = entry.header;
      if (state === "unknown" && name !== manifestName) throw foreign(file);
      if (state === "checked" || type !== "file") throw strayEntry(file, name);
      state = "begun";
      const hash = createHash("sha256");
      const bytes = blaming(hashed(entry as Bytes, hash));
      if (name === checksumsName) {
        await drain(bytes);
        if (hash.digest("hex") !== expected.digest("hex"))
          throw damaged(file, "its content does not match its checksums");
        state = "checked";
      } else {
        yield { name, size, bytes };
        await drain(bytes);
        expected.update(checksumLine(hash.digest("hex"), name));
      }
    }
  } catch (error) {
    throw blame(error);
  }
  if (state !== "checked") throw state === "unknown" ? foreign(file) : cutShort(file);
}

async function drain(items: AsyncIterable<unknown>): Promise<void> {
  for await (const _ of items);
}

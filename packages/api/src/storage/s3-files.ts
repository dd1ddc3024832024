import { open, stat } from "node:fs/promises";
import { Readable } from "node:stream";
import type { ReadableStream } from "node:stream/web";
import { XMLParser } from "fast-xml-parser";
import { z } from "zod";
import { checkedKey, type FileStore, MissingFile, storeUnavailable } from "./file-store.ts";
import { askBucket, type S3Settings, s3CodeOf } from "./s3-bucket.ts";

const xml = new XMLParser({ parseTagValue: false, isArray: (name) => name === "Contents" });

const listing = z.object({
  ListBucketResult: z.object({
    Contents: z.array(z.object({ Key: z.string() })).default([]),
    IsTruncated: z.string(),
  }),
});

/** A key is an object's key in the bucket. */
export function s3Files(settings: S3Settings, keysPerPage = 1000): FileStore {
  const write: FileStore["write"] = async (key, content) => {
    await (await askBucket(settings, "PUT", `/${checkedKey(key)}`, content)).body?.cancel();
  };

  return {
    async read(key) {
      const response = await askBucket(settings, "GET", `/${checkedKey(key)}`).catch((error) => {
        throw s3CodeOf(error) === "NoSuchKey" ? new MissingFile(key) : error;
      });
      const bytes = Readable.fromWeb(response.body as ReadableStream);
      // Its reader hears of a failure; until there is one, it would end the process.
      bytes.on("error", () => undefined);
      return { size: Number(response.headers.get("content-length")), bytes };
    },

    write,

    async take(key, path) {
      const { size } = await stat(path);
      await using file = await open(path);
      await write(key, { size, bytes: file.createReadStream() });
    },

    async remove(key) {
      try {
        await (await askBucket(settings, "DELETE", `/${checkedKey(key)}`)).body?.cancel();
      } catch (error) {
        if (s3CodeOf(error) !== "NoSuchKey") throw error;
      }
    },

    async *list(folder) {
      for (let after: string | undefined = ""; after !== undefined; ) {
        const { keys, more } = await listPage(settings, {
          prefix: folder ?? "",
          marker: after,
          "max-keys": String(keysPerPage),
        });
        yield* keys;
        after = more ? keys.at(-1) : undefined;
      }
    },
  };
}

/** The first version of ListObjects, as every S3-compatible store has that one. */
async function listPage(
  settings: S3Settings,
  query: Record<string, string>,
): Promise<{ keys: string[]; more: boolean }> {
  const response = await askBucket(settings, "GET", `?${new URLSearchParams(query)}`);
  try {
    const { Contents, IsTruncated } = listing.parse(
      xml.parse(await response.text()),
    ).ListBucketResult;
    return { keys: Contents.map(({ Key }) => Key), more: IsTruncated === "true" };
  } catch (error) {
    throw storeUnavailable(error);
  }
}

import { mkdir, open, readdir, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import {
  checkedKey,
  codeOf,
  diskFailed,
  type FileStore,
  MissingFile,
  type StoredFile,
} from "./file-store.ts";
import { openScratch, scratchFolder } from "./scratch.ts";

/** A key is a path under `root`. */
export function diskFiles(root: string): FileStore {
  const pathOf = (key: string) => join(root, checkedKey(key));

  async function take(key: string, source: string): Promise<void> {
    const path = pathOf(key);
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await flush(source);
    await rename(source, path);
    // A new name lasts only once the folder that holds it is flushed too.
    await Promise.all([flush(dirname(path)), flush(root)]);
  }

  async function write(key: string, content: Uint8Array | StoredFile): Promise<void> {
    await using scratch = await openScratch(root);
    const path = join(scratch.directory, "file");
    await fill(path, content);
    await take(key, path);
  }

  async function* list(folder = ""): AsyncGenerator<string> {
    const entries = await readdir(join(root, folder), { withFileTypes: true }).catch((error) =>
      codeOf(error) === "ENOENT" ? [] : diskFailed(error),
    );
    for (const entry of entries) {
      const key = folder + entry.name;
      if (!entry.isDirectory()) yield key;
      else if (key !== scratchFolder) yield* list(`${key}/`);
    }
  }

  return {
    async read(key) {
      const path = pathOf(key);
      try {
        const { size } = await stat(path);
        return { size, bytes: (await open(path)).createReadStream() };
      } catch (error) {
        if (codeOf(error) === "ENOENT") throw new MissingFile(key);
        return diskFailed(error);
      }
    },
    write: (key, content) => write(key, content).catch(diskFailed),
    take: (key, path) => take(key, path).catch(diskFailed),
    remove: async (key) => rm(pathOf(key), { force: true }).catch(diskFailed),
    list,
  };
}

async function fill(path: string, content: Uint8Array | StoredFile): Promise<void> {
  // The loop reports a failure; until it starts, an unheard one would end the process.
  const chunks = content instanceof Uint8Array ? [content] : content.bytes.on("error", () => {});
  await using file = await open(path, "wx", 0o600);
  for await (const chunk of chunks) await file.appendFile(chunk);
}

async function flush(path: string): Promise<void> {
  await using file = await open(path);
  await file.sync();
}

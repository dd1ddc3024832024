import { mkdir, mkdtemp, open, readdir, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { type ImageStore, previewSizes, type Rendition } from "./image-store.ts";

const abandonedAfterMs = 24 * 60 * 60 * 1000;

/** Keeps `ab/<id>.original`, `.thumb` and `.large`, where `ab` is the start of the id. */
export function diskImageStore(directory: string): ImageStore {
  // Beside the images, as a rename is atomic only within one file system.
  const incoming = join(directory, "incoming");
  const shelfOf = (id: string) => join(directory, id.slice(0, 2));
  const pathOf = (id: string, rendition: Rendition) => join(shelfOf(id), `${id}.${rendition}`);

  return {
    async scratch() {
      await mkdir(incoming, { recursive: true, mode: 0o700 });
      await removeAbandoned(incoming);
      const folder = await mkdtemp(join(incoming, "upload-"));
      return { directory: folder, [Symbol.asyncDispose]: () => remove(folder) };
    },

    async put(id, originalPath, previews) {
      await mkdir(shelfOf(id), { recursive: true, mode: 0o700 });
      for (const size of previewSizes) {
        const path = join(dirname(originalPath), size);
        await writeFile(path, previews[size], { flush: true });
        await rename(path, pathOf(id, size));
      }
      await flush(originalPath);
      await rename(originalPath, pathOf(id, "original"));
      // A new name lasts only once the folder that holds it is flushed too.
      await Promise.all([flush(shelfOf(id)), flush(directory)]);
    },

    async read(id, rendition) {
      const path = pathOf(id, rendition);
      const { size } = await stat(path);
      return { size, bytes: (await open(path)).createReadStream() };
    },
  };
}

async function flush(path: string): Promise<void> {
  await using file = await open(path);
  await file.sync();
}

function remove(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true });
}

/** What a killed server left. Younger folders may be another server's uploads under way. */
async function removeAbandoned(incoming: string): Promise<void> {
  for (const name of await readdir(incoming)) {
    const folder = join(incoming, name);
    const found = await stat(folder).catch(() => undefined);
    // The system's time, not the injected clock's: it is what stamped the folder.
    if (found && Date.now() - found.mtimeMs > abandonedAfterMs) await remove(folder);
  }
}

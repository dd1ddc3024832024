import { mkdir, mkdtemp, readdir, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { diskFailed } from "./file-store.ts";

/** A local folder for one file on its way in. Disposing of it removes what is still there. */
export type Scratch = AsyncDisposable & { directory: string };

/** Beside the images, as a rename is atomic only within one file system. */
export const scratchFolder = "incoming";

const abandonedAfterMs = 24 * 60 * 60 * 1000;

export async function openScratch(root: string): Promise<Scratch> {
  const incoming = join(root, scratchFolder);
  await mkdir(incoming, { recursive: true, mode: 0o700 }).catch(diskFailed);
  const directory = await mkdtemp(join(incoming, "upload-")).catch(diskFailed);
  return { directory, [Symbol.asyncDispose]: () => remove(directory) };
}

/** What a killed server left. Younger folders may be another server's uploads under way. */
export async function removeAbandonedScratch(root: string, limit: number): Promise<number> {
  const incoming = join(root, scratchFolder);
  await mkdir(incoming, { recursive: true, mode: 0o700 });
  let removed = 0;
  for (const name of await readdir(incoming)) {
    const found = await stat(join(incoming, name)).catch(() => undefined);
    // The system's time, not the injected clock's: it is what stamped the folder.
    if (!found || Date.now() - found.mtimeMs < abandonedAfterMs) continue;
    await remove(join(incoming, name));
    if (++removed === limit) break;
  }
  return removed;
}

function remove(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true });
}

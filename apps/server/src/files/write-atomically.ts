import { randomBytes } from "node:crypto";
import { link, lstat, open, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";

/** Resolves with the number of bytes. */
type Write = (bytes: AsyncIterable<Uint8Array>) => Promise<number>;

const reasons: Record<string, string> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder does not exist",
  EACCES: "this user may not write in its folder",
  EROFS: "its folder is read-only",
};

/** Many programs take "-" for standard output, so whoever types it does not mean a file. */
export function requireFileName(file: string): void {
  if (file === "-") throw new Error("This cannot go to standard output. Name a file.");
}

/**
 * Gives the file its name only once it is whole and on disk. Until then an older one stays, and
 * with `newWithMode` there must be none.
 */
export async function writeAtomically<Result>(
  file: string,
  signal: AbortSignal,
  work: (write: Write) => Promise<Result>,
  { newWithMode }: { newWithMode?: number } = {},
): Promise<Result> {
  requireFileName(file);
  if (newWithMode) await requireFree(file);
  // Renaming onto a link or a device would replace it, not write through it.
  const target = await realpath(file).catch(() => file);
  const older = await stat(target).catch(() => undefined);
  if (older ? !older.isFile() : /(^|[/\\])$/.test(file))
    throw new Error(
      `Cannot write ${file}: ${newWithMode ? "it" : "--out"} must name a regular file.`,
    );

  const partial = join(dirname(target), `.fieldcase-${randomBytes(6).toString("hex")}.partial`);
  const handle = await open(partial, "ax", newWithMode ?? older?.mode).catch((error) => {
    throw new Error(`Cannot write ${file}: ${reasons[error.code] ?? error.message}.`);
  });
  try {
    const result = await work(async (bytes) => {
      for await (const chunk of bytes) {
        signal.throwIfAborted();
        await handle.appendFile(chunk);
      }
      return (await handle.stat()).size;
    });
    await handle.sync();
    await handle.close();
    await (newWithMode ? renameToNew(partial, target) : rename(partial, target));
    return result;
  } catch (error) {
    await handle.close();
    await rm(partial, { force: true });
    throw signal.aborted ? new Error(`Stopped. ${file} was not written.`) : error;
  }
}

async function requireFree(file: string): Promise<void> {
  if (await lstat(file).catch(() => undefined))
    throw new Error(`${file} exists already. Remove it, or choose another name.`);
}

async function renameToNew(partial: string, target: string): Promise<void> {
  // A hard link replaces nothing, but some file systems have none.
  await link(partial, target).catch(async () => {
    await requireFree(target);
    await rename(partial, target);
  });
  await rm(partial, { force: true });
  // The name lasts only once its folder is flushed, which not every system can do.
  await using folder = await open(dirname(target)).catch(() => undefined);
  await folder?.sync().catch(() => {});
}

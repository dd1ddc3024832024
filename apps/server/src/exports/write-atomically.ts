import { randomBytes } from "node:crypto";
import { open, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";

/** Resolves with the number of bytes. */
type Write = (bytes: AsyncIterable<Uint8Array>) => Promise<number>;

const reasons: Record<string, string> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder does not exist",
  EACCES: "this user may not write in its folder",
  EROFS: "its folder is read-only",
};

/** Gives the file its name only once it is whole and on disk. Until then an older one stays. */
export async function writeAtomically<Result>(
  file: string,
  signal: AbortSignal,
  work: (write: Write) => Promise<Result>,
): Promise<Result> {
  // Renaming onto a link or a device would replace it, not write through it.
  const target = await realpath(file).catch(() => file);
  const older = await stat(target).catch(() => undefined);
  if (older ? !older.isFile() : /(^|[/\\])$/.test(file))
    throw new Error(`Cannot write ${file}: --out must name a regular file.`);

  const partial = join(dirname(target), `.fieldcase-${randomBytes(6).toString("hex")}.partial`);
  const handle = await open(partial, "ax", older?.mode).catch((error) => {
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
    await rename(partial, target);
    return result;
  } catch (error) {
    await handle.close();
    await rm(partial, { force: true });
    throw signal.aborted ? new Error(`Stopped. ${file} was not written.`) : error;
  }
}

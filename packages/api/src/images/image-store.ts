import { diskFiles } from "../storage/disk-files.ts";
import type { FileStore, StoredFile } from "../storage/file-store.ts";
import type { S3Settings } from "../storage/s3-bucket.ts";
import { s3Files } from "../storage/s3-files.ts";
import { openScratch, removeAbandonedScratch, type Scratch } from "../storage/scratch.ts";

export const previewSizes = ["thumb", "large"] as const;
export type PreviewSize = (typeof previewSizes)[number];
export type Previews = Record<PreviewSize, Uint8Array>;

export const renditions = ["original", ...previewSizes] as const;
export type Rendition = (typeof renditions)[number];

/** Keeps images' bytes. Whose they are, and whether they count as arrived, is the database's word. */
export type ImageStore = {
  /** The same bytes by key, and the parts of unfinished uploads. */
  files: FileStore;
  scratch(): Promise<Scratch>;
  removeAbandonedScratch(limit: number): Promise<number>;
  /**
   * Resolves once the bytes would survive a power cut. `originalPath` lies in a scratch folder and
   * may be moved. Replaces whatever an upload that never committed left under this id.
   */
  put(id: string, originalPath: string, previews: Previews): Promise<void>;
  read(id: string, rendition: Rendition): Promise<StoredFile>;
  remove(id: string): Promise<void>;
};

export function diskImageStore(directory: string): ImageStore {
  return imageStore(diskFiles(directory), directory);
}

/** `directory` holds only files on their way in. */
export function s3ImageStore(settings: S3Settings, directory: string): ImageStore {
  return imageStore(s3Files(settings), directory);
}

/** By id and not by hash, so that removing an image never touches another with the same bytes. */
export function keyOf(id: string, rendition: Rendition): string {
  return `${id.slice(0, 2)}/${id}.${rendition}`;
}

function imageStore(files: FileStore, directory: string): ImageStore {
  return {
    files,
    scratch: () => openScratch(directory),
    removeAbandonedScratch: (limit) => removeAbandonedScratch(directory, limit),
    put: (id, originalPath, previews) =>
      allEnded([
        files.take(keyOf(id, "original"), originalPath),
        ...previewSizes.map((size) => files.write(keyOf(id, size), previews[size])),
      ]),
    read: (id, rendition) => files.read(keyOf(id, rendition)),
    remove: (id) => allEnded(renditions.map((rendition) => files.remove(keyOf(id, rendition)))),
  };
}

/** Also after a failure: a write that outlived the lock on its id could replace the next one's. */
async function allEnded(steps: Promise<void>[]): Promise<void> {
  await Promise.allSettled(steps);
  await Promise.all(steps);
}

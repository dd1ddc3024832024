import type { Readable } from "node:stream";

export const previewSizes = ["thumb", "large"] as const;
export type PreviewSize = (typeof previewSizes)[number];
export type Previews = Record<PreviewSize, Uint8Array>;

export type Rendition = "original" | PreviewSize;

/** A local folder for one upload on its way in. Disposing of it removes what is still there. */
export type Scratch = AsyncDisposable & { directory: string };

/** Keeps images' bytes. Whose they are, and whether they count as arrived, is the database's word. */
export type ImageStore = {
  scratch(): Promise<Scratch>;
  /**
   * Resolves once the bytes would survive a power cut. `originalPath` lies in a scratch folder and
   * may be moved. Replaces whatever an upload that never committed left under this id.
   */
  put(id: string, originalPath: string, previews: Previews): Promise<void>;
  read(id: string, rendition: Rendition): Promise<{ size: number; bytes: Readable }>;
};

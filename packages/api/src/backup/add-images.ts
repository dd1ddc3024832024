import { images } from "@fieldcase/db";
import { and, eq, sql } from "drizzle-orm";
import { keyOf, renditions } from "../images/image-store.ts";
import type { Services } from "../services.ts";
import { MissingFile } from "../storage/file-store.ts";
import { type Spool, spoolList } from "../storage/spool.ts";
import { entryNames } from "./format.ts";
import type { AddEntry } from "./write-archive.ts";

type Image = { id: string; sha256: string };

export type ImageFaults = {
  /** The backup lacks their originals, so that after a restore they have not arrived. */
  missingImages: number;
  /** Files that the store has lost or changed, which a sweep does not explain. */
  damagedFiles: number;
};

/** The images that have arrived, as the transaction sees them. */
export async function noteImages({ db }: Services, spool: Spool): Promise<AsyncIterable<Image>> {
  const noted = spoolList<Image>(spool);
  await db.execute(sql`declare arrived no scroll cursor for
    select id, sha256 from ${images} where uploaded_at is not null order by id`);
  for (;;) {
    const rows = await db.execute<Image>(sql`fetch 1000 from arrived`);
    if (rows.length === 0) return noted;
    await noted.add(rows);
  }
}

/** One lost photo must not keep everything else from being saved. It is counted and logged. */
export async function addImages(
  services: Services,
  add: AddEntry,
  noted: AsyncIterable<Image>,
): Promise<ImageFaults> {
  const faults = { missingImages: 0, damagedFiles: 0 };
  for await (const image of noted) {
    for (const rendition of renditions) {
      const key = keyOf(image.id, rendition);
      const file = await services.imageStore.files.read(key).catch((error) => {
        if (!(error instanceof MissingFile)) throw error;
      });
      const sha256 = file && (await add(entryNames.file(key), file));
      if (file && (rendition !== "original" || sha256 === image.sha256)) continue;

      const wasSwept = await isGone(services, image);
      if (!wasSwept) {
        faults.damagedFiles++;
        services.log.warn({ key }, `The image store has ${file ? "changed" : "lost"} a file`);
      }
      if (wasSwept || (!file && rendition === "original")) {
        faults.missingImages++;
        await add(entryNames.missing(image.id), new Uint8Array());
        break;
      }
    }
  }
  return faults;
}

async function isGone({ db }: Services, { id, sha256 }: Image): Promise<boolean> {
  return (await db.$count(images, and(eq(images.id, id), eq(images.sha256, sha256)))) === 0;
}

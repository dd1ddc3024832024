import { uploads } from "@fieldcase/db";
import { and, eq } from "drizzle-orm";
import { forLog } from "../errors/report.ts";
import type { Services } from "../services.ts";
import type { Sweeper } from "../sweep/sweeper.ts";
import { uuidInput } from "../trpc/inputs.ts";

const folder = "uploads/";

/** Never the same twice, so that a request that was overtaken cannot overwrite a part. */
export function newPartKey(uploadId: string): string {
  return `${folder}${uploadId}.${crypto.randomUUID()}`;
}

/** A failure here must not fail the request: the sweep removes what is left. */
export async function discardParts(services: Services, parts: { key: string }[]): Promise<void> {
  try {
    for (const { key } of parts) await services.imageStore.files.remove(key);
  } catch (error) {
    services.log.warn(forLog(error), "An upload's parts are left to the sweep");
  }
}

/** An upload's row is there before its first part, so a part without an unfinished one is dead. */
export const deadParts: Sweeper = {
  name: "upload parts",
  async sweep({ db, imageStore: { files } }, { limit }) {
    const isNeeded = new Map<string, boolean>();
    let removed = 0;
    for await (const key of files.list(folder)) {
      const id = uuidInput.safeParse(key.slice(folder.length).split(".")[0]).data;
      if (!id) continue;
      if (!isNeeded.has(id)) {
        const isUnfinished = and(eq(uploads.id, id), eq(uploads.status, "unfinished"));
        isNeeded.set(id, (await db.$count(uploads, isUnfinished)) > 0);
      }
      if (isNeeded.get(id)) continue;
      await files.remove(key);
      if (++removed === limit) break;
    }
    return removed;
  },
};

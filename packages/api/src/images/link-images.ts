import { caseImages, cases, images } from "@fieldcase/db";
import { and, eq, exists, inArray, or } from "drizzle-orm";
import type { UserContext } from "../callers/caller.ts";
import { showsImagesTo } from "./image-access.ts";

/**
 * For the image ids that the caller puts into a case. An id that nobody has yet becomes theirs.
 * The case shows only those that they own or can read, or naming an id would reveal its picture.
 */
export async function linkImages(tx: UserContext, caseId: string, ids: string[]): Promise<void> {
  const { db, user, clock } = tx;
  // Sorted, so that two edits that claim the same ids cannot deadlock; in parts that fit a statement.
  const sorted = ids.toSorted();
  for (let at = 0; at < sorted.length; at += 5_000) {
    const part = sorted.slice(at, at + 5_000);
    // Keeps the sweep off these rows. One that it is removing is waited for, and claimed anew.
    await db
      .select({ id: images.id })
      .from(images)
      .where(inArray(images.id, part))
      .for("key share");
    const claims = part.map((id) => ({ id, ownerId: user.id, createdAt: clock.now() }));
    await db.insert(images).values(claims).onConflictDoNothing();
    const shownToUser = db
      .select()
      .from(caseImages)
      .innerJoin(cases, eq(cases.id, caseImages.caseId))
      .where(and(eq(caseImages.imageId, images.id), showsImagesTo(user)));
    const allowed = await db
      .select({ imageId: images.id })
      .from(images)
      .where(and(inArray(images.id, part), or(eq(images.ownerId, user.id), exists(shownToUser))));
    const links = allowed.map(({ imageId }) => ({ caseId, imageId }));
    if (links.length > 0) await db.insert(caseImages).values(links).onConflictDoNothing();
  }
}

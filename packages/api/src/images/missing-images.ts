import { imageIds } from "@fieldcase/core";
import { caseImages, type Database, images } from "@fieldcase/db";
import { and, eq, isNotNull } from "drizzle-orm";
import type { CaseWithData } from "../cases/schemas.ts";
import { editionOf, loadQuestionnaire } from "../configurations/questionnaire.ts";
import type { Window } from "../feed/cursor.ts";
import { inWindow } from "../feed/window.ts";
import type { Services } from "../services.ts";

/**
 * The ids in a case's answers that it has no picture for, or undefined if it names none. An image
 * that the case may not show is always among them, so the list does not tell whether it exists.
 */
export async function missingImages(
  services: Services,
  view: CaseWithData,
  stamp: string,
): Promise<string[] | undefined> {
  const questionnaire = await loadQuestionnaire(services, view.configuration, stamp);
  const named = imageIds(editionOf(questionnaire, view.edition), view.data);
  if (named.length === 0) return undefined;
  const rows = await services.db
    .select({ id: images.id })
    .from(caseImages)
    .innerJoin(images, eq(images.id, caseImages.imageId))
    .where(and(eq(caseImages.caseId, view.id), isNotNull(images.uploadedAt)));
  const arrived = new Set(rows.map(({ id }) => id));
  return named.filter((id) => !arrived.has(id));
}

/** An arrival leaves its cases untouched, or the feed would send them to every phone again. */
export async function casesWithArrivals(db: Database, window: Window): Promise<string[]> {
  const rows = await db
    .selectDistinct({ id: caseImages.caseId })
    .from(images)
    .innerJoin(caseImages, eq(caseImages.imageId, images.id))
    .where(inWindow(images.uploadedIn, images.id, window));
  return rows.map(({ id }) => id);
}

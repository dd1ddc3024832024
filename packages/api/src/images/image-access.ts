import { hasRole, imageIds } from "@fieldcase/core";
import { caseImages, cases, configurations } from "@fieldcase/db";
import { and, eq, isNull, or, type SQL } from "drizzle-orm";
import { readableBy } from "../cases/readable.ts";
import { editionOf, loadQuestionnaire } from "../configurations/questionnaire.ts";
import { contentOfRevision } from "../revisions/history.ts";
import type { Services } from "../services.ts";
import type { UserView } from "../users/schemas.ts";

/** A condition on `cases`. One in the trash shows its images only to those who could restore it. */
export function showsImagesTo(user: UserView): SQL | undefined {
  if (hasRole(user, "reviewer")) return undefined;
  return and(readableBy(user), or(isNull(cases.deletedAt), eq(cases.ownerId, user.id)));
}

export async function isShownTo({ db }: Services, user: UserView, id: string): Promise<boolean> {
  const showing = await db
    .select({ id: cases.id })
    .from(caseImages)
    .innerJoin(cases, eq(cases.id, caseImages.caseId))
    .where(and(eq(caseImages.imageId, id), showsImagesTo(user)))
    .limit(1);
  return showing.length > 0;
}

/** The link alone is not enough: it also stands for drafts, old versions and held edits. */
export async function isPublic(services: Services, id: string): Promise<boolean> {
  const linked = await services.db
    .select({ caseId: cases.id, code: cases.configuration, revision: cases.activeRevision })
    .from(caseImages)
    .innerJoin(cases, eq(cases.id, caseImages.caseId))
    .innerJoin(configurations, eq(configurations.code, cases.configuration))
    .where(
      and(
        eq(caseImages.imageId, id),
        eq(configurations.visibility, "public"),
        isNull(cases.deletedAt),
      ),
    );
  for (const { caseId, code, revision } of linked) {
    if (revision === null) continue;
    const { edition, data } = await contentOfRevision(services, { caseId, revision });
    const configuration = editionOf(await loadQuestionnaire(services, code), edition);
    if (imageIds(configuration, data).includes(id)) return true;
  }
  return false;
}

import { heldEdits, revisions, users } from "@fieldcase/db";
import { and, eq, isNotNull, sql } from "drizzle-orm";
import { isListed, listOf, prepared } from "../database/prepared.ts";
import { fateOf, selectHeldEdits } from "../held-edits/held-edit-rows.ts";
import type { Services } from "../services.ts";
import type { CaseView, CommentView } from "./schemas.ts";

const ownHeldEdits = prepared((db) =>
  selectHeldEdits({ db })
    .where(and(isListed(heldEdits.caseId), eq(heldEdits.authorId, sql.placeholder("readerId"))))
    .orderBy(heldEdits.createdAt),
);

/** Adds what travels with a case: review comments, and the fate of the reader's held edits. */
export async function withNotes<View extends CaseView>(
  services: Services,
  readerId: string,
  views: View[],
): Promise<View[]> {
  const ids = views.map(({ id }) => id);
  if (ids.length === 0) return views;
  const [comments, own] = await Promise.all([
    commentsOn(services, ids),
    ownHeldEdits(services.db, { ids: listOf(ids), readerId }),
  ]);
  const ownByCase = Map.groupBy(own, ({ caseId }) => caseId);
  return views.map((view) => ({
    ...view,
    comments: comments.get(view.id) ?? [],
    heldEdits: ownByCase.get(view.id)?.map(fateOf) ?? [],
  }));
}

const commented = prepared((db) => {
  const { caseId, revision, outcome, comments, createdAt } = revisions;
  return db
    .select({
      caseId,
      revision,
      outcome,
      comments,
      createdAt,
      author: { id: users.id, name: users.name },
    })
    .from(revisions)
    .innerJoin(users, eq(users.id, revisions.userId))
    .where(and(isListed(caseId), isNotNull(comments)))
    .orderBy(revision);
});

async function commentsOn({ db }: Services, ids: string[]): Promise<Map<string, CommentView[]>> {
  const rows = await commented(db, { ids: listOf(ids) });
  const byCase = new Map<string, CommentView[]>();
  for (const { caseId: id, comments: said, ...facts } of rows) {
    const views = (said ?? []).map((one) => ({
      ...facts,
      ...one,
      createdAt: facts.createdAt.toISOString(),
    }));
    byCase.set(id, [...(byCase.get(id) ?? []), ...views]);
  }
  return byCase;
}

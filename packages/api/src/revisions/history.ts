import { applyDelta, type CaseContent, type Json, makeDelta } from "@fieldcase/core";
import { cases, revisions } from "@fieldcase/db";
import { and, between, desc, eq, getTableColumns, sql } from "drizzle-orm";
import { contentOf } from "../cases/case-rows.ts";
import type { CaseRow } from "../cases/select-cases.ts";
import { prepared } from "../database/prepared.ts";
import { theRow } from "../database/the-row.ts";
import type { Services } from "../services.ts";

// History runs backwards. The case's row holds the newest content and each revision the delta
// that undoes it, because the base of a late upload is nearly always recent.

/** No read applies more deltas than this. */
export const snapshotEvery = 64;

export type HistoryEntry = Pick<typeof revisions.$inferSelect, "undo" | "snapshot">;

export function historyEntry(
  revision: number,
  before: CaseContent | undefined,
  after: CaseContent,
): HistoryEntry {
  const delta = before && makeDelta(after as Json, before as Json);
  return {
    undo: delta === undefined ? null : { delta },
    snapshot: before && revision % snapshotEvery === 0 ? after : null,
  };
}

const { undo: _undo, snapshot: _snapshot, ...factColumns } = getTableColumns(revisions);
export const revisionColumns = factColumns;
export type RevisionRow = Omit<typeof revisions.$inferSelect, keyof HistoryEntry>;

export async function findRevision(
  { db }: Services,
  caseId: string,
  revision: number,
): Promise<RevisionRow | undefined> {
  const [row] = await db
    .select(revisionColumns)
    .from(revisions)
    .where(and(eq(revisions.caseId, caseId), eq(revisions.revision, revision)));
  return row;
}

/** Its number is 1, unless the case was created after a restore. */
export async function firstRevision({ db }: Services, caseId: string): Promise<RevisionRow> {
  const ofCase = db.select(revisionColumns).from(revisions).where(eq(revisions.caseId, caseId));
  return theRow(await ofCase.orderBy(revisions.revision).limit(1));
}

type Latest = Pick<CaseRow, "id" | "revision" | "edition" | "data" | "retired">;

const stepsBack = prepared((db) => {
  const [id, from, to] = [sql.placeholder("id"), sql.placeholder("from"), sql.placeholder("to")];
  const nearestSnapshot = sql`coalesce((
    select min(later.revision) from ${revisions} later
    where later.case_id = ${id} and later.snapshot is not null
      and later.revision between ${to} and ${from}), ${from})`;
  return db
    .select({ revision: revisions.revision, undo: revisions.undo, snapshot: revisions.snapshot })
    .from(revisions)
    .where(and(eq(revisions.caseId, id), between(revisions.revision, to, nearestSnapshot)))
    .orderBy(desc(revisions.revision));
});

/** Undefined where the case never had that revision. */
export async function contentAt(
  { db }: Services,
  latest: Latest,
  revision: number,
): Promise<CaseContent | undefined> {
  if (revision === latest.revision) return contentOf(latest);
  const steps = await stepsBack(db, { id: latest.id, from: latest.revision, to: revision });
  if (steps.at(-1)?.revision !== revision) return undefined;

  let content = (steps[0]?.snapshot ?? contentOf(latest)) as Json;
  for (const { undo } of steps.slice(0, -1)) if (undo) content = applyDelta(content, undo.delta);
  return content as CaseContent;
}

/** For a revision that the database itself names, and that therefore exists. */
export async function knownContentAt(
  services: Services,
  latest: Latest,
  revision: number,
): Promise<CaseContent> {
  const content = await contentAt(services, latest, revision);
  if (!content) throw new Error(`Case ${latest.id} lacks revision ${revision}`);
  return content;
}

export async function contentOfRevision(
  services: Services,
  { caseId, revision }: { caseId: string; revision: number },
): Promise<CaseContent> {
  const latest = theRow(await services.db.select().from(cases).where(eq(cases.id, caseId)));
  return knownContentAt(services, latest, revision);
}

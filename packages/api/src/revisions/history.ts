import { applyDelta, type CaseContent, type Json, makeDelta } from "@fieldcase/core";
import { cases, revisions } from "@fieldcase/db";
import { and, between, desc, eq, getTableColumns, sql } from "drizzle-orm";
import { type CaseRow, contentOf } from "../cases/case-rows.ts";
import { theRow } from "../database/the-row.ts";
import type { Services } from "../services.ts";

// History runs backwards. The case's row holds the newest content and each revision the delta
// that undoes it, because the base of a late upload is nearly always recent.

/** No read applies more deltas than this. */
export const snapshotEvery = 64;

type Stored = Pick<typeof revisions.$inferSelect, "undo" | "snapshot">;

export function historyEntry(
  revision: number,
  before: CaseContent | undefined,
  after: CaseContent,
): Stored {
  const delta = before && makeDelta(after as Json, before as Json);
  return {
    undo: delta === undefined ? null : { delta },
    snapshot: before && revision % snapshotEvery === 0 ? after : null,
  };
}

const { undo: _undo, snapshot: _snapshot, ...factColumns } = getTableColumns(revisions);
export const revisionColumns = factColumns;
export type RevisionRow = Omit<typeof revisions.$inferSelect, keyof Stored>;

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

/** Undefined where the case never had that revision. */
export async function contentAt(
  { db }: Services,
  latest: Latest,
  revision: number,
): Promise<CaseContent | undefined> {
  if (revision === latest.revision) return contentOf(latest);
  const nearestSnapshot = sql`coalesce((
    select min(later.revision) from ${revisions} later
    where later.case_id = ${latest.id} and later.snapshot is not null
      and later.revision between ${revision} and ${latest.revision}), ${latest.revision})`;
  const steps = await db
    .select({ revision: revisions.revision, undo: revisions.undo, snapshot: revisions.snapshot })
    .from(revisions)
    .where(
      and(eq(revisions.caseId, latest.id), between(revisions.revision, revision, nearestSnapshot)),
    )
    .orderBy(desc(revisions.revision));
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

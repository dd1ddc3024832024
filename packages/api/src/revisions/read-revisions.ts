import { activeVersion, caseName } from "@fieldcase/core";
import { devices, revisions, users } from "@fieldcase/db";
import { and, asc, desc, eq, gt, lt } from "drizzle-orm";
import type { z } from "zod";
import type { Context, UserContext } from "../callers/caller.ts";
import { summarize } from "../cases/case-rows.ts";
import { loadCase } from "../cases/load-case.ts";
import { type CaseAddress, type CaseWithData, revisionNumber } from "../cases/schemas.ts";
import type { CaseRow } from "../cases/select-cases.ts";
import { editionOf, loadQuestionnaire } from "../configurations/questionnaire.ts";
import { decodeCursor, encodeCursor, type PageInput } from "../database/paging.ts";
import { Problem } from "../errors/problem.ts";
import { irrelevantIn } from "./content-columns.ts";
import { findRevision, knownContentAt, type RevisionRow, revisionColumns } from "./history.ts";
import type { revisionsOutput } from "./schemas.ts";

export async function listRevisions(
  ctx: UserContext,
  input: CaseAddress & PageInput & { order: "oldest" | "newest" },
): Promise<z.infer<typeof revisionsOutput>> {
  const { id } = await loadCase(ctx, input);
  const last = input.cursor ? decodeCursor(input.cursor, revisionNumber) : undefined;
  const [beyond, order] = input.order === "newest" ? [lt, desc] : [gt, asc];
  const unread = last === undefined ? undefined : beyond(revisions.revision, last);
  const rows = await ctx.db
    .select({
      row: revisionColumns,
      user: { id: users.id, name: users.name },
      device: { id: devices.ownId, name: devices.name },
    })
    .from(revisions)
    .innerJoin(users, eq(users.id, revisions.userId))
    .leftJoin(devices, eq(devices.id, revisions.deviceId))
    .where(and(eq(revisions.caseId, id), unread))
    .orderBy(order(revisions.revision))
    .limit(input.limit + 1);
  const views = rows.slice(0, input.limit).map(({ row, user, device }) => {
    const { caseId: _case, userId: _user, deviceId: _device, ...facts } = row;
    const comments = row.comments ?? [];
    const comment = comments.find(({ path }) => !path)?.text ?? null;
    return { ...facts, user, device, comments, comment, createdAt: row.createdAt.toISOString() };
  });
  const more = rows.length > input.limit;
  return { revisions: views, cursor: more ? encodeCursor(views.at(-1)?.revision) : null };
}

export async function loadRevision(
  ctx: Context,
  row: CaseRow,
  revision: number,
): Promise<RevisionRow> {
  const found = revision <= row.revision && (await findRevision(ctx, row.id, revision));
  if (found) return found;
  const detail = `This case has no revision ${revision}. Its newest is ${row.revision}.`;
  throw new Problem("not_found", detail);
}

/** The case as one revision left it. */
export async function viewAt(ctx: Context, row: CaseRow, then: RevisionRow): Promise<CaseWithData> {
  const content = await knownContentAt(ctx, row, then.revision);
  const questionnaire = await loadQuestionnaire(ctx, row.configuration, row.stamp);
  const edition = editionOf(questionnaire, content.edition);
  const irrelevant = irrelevantIn(edition, content, then.createdAt);
  return {
    ...summarize(ctx, { ...row, irrelevant: irrelevant ?? null }),
    name: caseName(edition, content.data),
    version: then.version,
    activeVersion: activeVersion(then),
    revision: then.revision,
    status: then.status,
    updatedAt: then.createdAt.toISOString(),
    ...content,
  };
}

export async function getRevision(
  ctx: UserContext,
  input: CaseAddress & { revision: number },
): Promise<{ case: CaseWithData }> {
  const row = await loadCase(ctx, input);
  return { case: await viewAt(ctx, row, await loadRevision(ctx, row, input.revision)) };
}

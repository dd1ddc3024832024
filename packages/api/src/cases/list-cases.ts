import { foldText } from "@fieldcase/core";
import { cases, heldEdits, revisions } from "@fieldcase/db";
import { and, eq, inArray, isNotNull, isNull, type SQL, sql } from "drizzle-orm";
import { type Context, requireUser } from "../callers/caller.ts";
import { loadQuestionnaire } from "../configurations/questionnaire.ts";
import { contains } from "../database/contains.ts";
import { newestFirst } from "../database/paging.ts";
import { Problem } from "../errors/problem.ts";
import { revisionColumns } from "../revisions/history.ts";
import { type CaseRow, forThePublic, selectCases, summarize } from "./case-rows.ts";
import { isPublicRead } from "./public-access.ts";
import { readableBy } from "./readable.ts";
import type { CaseView, ListInput } from "./schemas.ts";

type CasePage = { cases: CaseView[]; cursor: string | null };

export async function listCases(ctx: Context, input: ListInput): Promise<CasePage> {
  if (!ctx.caller.user && (await isPublicRead(ctx, input.configuration)))
    return listPublic(ctx, input);
  const readable = readableBy(requireUser(ctx.caller));
  if (input.configuration !== undefined) await loadQuestionnaire(ctx, input.configuration);
  return readPage(ctx, input, readable, "updatedAt");
}

/** Neither the filters nor the order may give away anything about drafts. */
async function listPublic(ctx: Context, input: ListInput): Promise<CasePage> {
  if (input.q || input.deleted) {
    throw new Problem("authentication_required", "Sign in to search cases or to see the trash.");
  }
  const page = await readPage(ctx, { ...input, version: "active" }, undefined, "createdAt");
  return { ...page, cases: page.cases.map(forThePublic) };
}

export function caseFilter(input: Omit<ListInput, "cursor" | "limit">): SQL | undefined {
  const { configuration, status, version, q, deleted } = input;
  const shownStatus = version === "active" ? sql`'active'` : cases.status;
  return and(
    configuration === undefined ? undefined : eq(cases.configuration, configuration),
    deleted ? isNotNull(cases.deletedAt) : isNull(cases.deletedAt),
    version === "active" ? isNotNull(cases.activeRevision) : undefined,
    status && sql`${shownStatus} = ${status}`,
    q ? contains(cases.searchName, foldText(q)) : undefined,
  );
}

async function readPage(
  ctx: Context,
  input: ListInput,
  readable: SQL | undefined,
  order: "updatedAt" | "createdAt",
): Promise<CasePage> {
  const page = newestFirst(cases[order], cases.id, input);
  const found = await selectCases(ctx, { withData: false })
    .where(and(caseFilter(input), readable, page.where))
    .orderBy(...page.orderBy)
    .limit(page.limit);
  const { rows, cursor } = page.cut(found, (row) => [row[order], row.id]);
  if (input.version === "active") return { cases: await activeSummaries(ctx, rows), cursor };
  const conflicted = await idsWithConflict(ctx, rows);
  const views = rows.map((row) => ({
    ...summarize(ctx, row),
    hasConflict: conflicted.has(row.id),
  }));
  return { cases: views, cursor };
}

async function idsWithConflict(ctx: Context, rows: CaseRow[]): Promise<Set<string>> {
  const ids = rows.filter((row) => row.openHeldEdits > 0).map((row) => row.id);
  if (ids.length === 0) return new Set();
  const found = await ctx.db
    .selectDistinct({ id: heldEdits.caseId })
    .from(heldEdits)
    .where(
      and(
        inArray(heldEdits.caseId, ids),
        eq(heldEdits.status, "open"),
        eq(heldEdits.reason, "conflict"),
      ),
    );
  return new Set(found.map(({ id }) => id));
}

async function activeSummaries(ctx: Context, rows: CaseRow[]): Promise<CaseView[]> {
  const wanted = rows.map((row) => sql`(${row.id}::uuid, ${row.activeRevision}::int)`);
  const published = await ctx.db
    .select(revisionColumns)
    .from(revisions)
    .where(inArray(sql`(${revisions.caseId}, ${revisions.revision})`, wanted));
  const byCase = new Map(published.map((revision) => [revision.caseId, revision]));
  return rows.flatMap((row) => {
    const then = byCase.get(row.id);
    if (!then) return [];
    const { version, revision, status, edition, createdAt: updatedAt } = then;
    const asPublished = {
      ...row,
      version,
      revision,
      status,
      edition,
      updatedAt,
      name: row.activeName,
    };
    return [summarize(ctx, asPublished)];
  });
}

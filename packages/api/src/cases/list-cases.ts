import type { Person } from "@fieldcase/core";
import { heldEdits, revisions } from "@fieldcase/db";
import { and, eq, inArray, sql } from "drizzle-orm";
import { type Context, requireUser } from "../callers/caller.ts";
import { Problem } from "../errors/problem.ts";
import { revisionColumns } from "../revisions/history.ts";
import { matchWords } from "../search/match-words.ts";
import { filterButWords, prepareFilter } from "./case-filter.ts";
import { caseOrder } from "./case-order.ts";
import { forThePublic, summarize } from "./case-rows.ts";
import { findPage } from "./find-page.ts";
import type { ListInput } from "./list-schemas.ts";
import { may } from "./load-case.ts";
import { isPublicRead } from "./public-access.ts";
import { readableBy, readableParts } from "./readable.ts";
import type { CaseView } from "./schemas.ts";
import { type CaseRow, findCases } from "./select-cases.ts";

type CasePage = { cases: CaseView[]; cursor: string | null };

export async function listCases(ctx: Context, input: ListInput): Promise<CasePage> {
  if (!ctx.caller.user && (await isPublicRead(ctx, input.configuration)))
    return listPublic(ctx, input);
  const user = requireUser(ctx.caller);
  await prepareFilter(ctx, input);
  const page = await readPage(ctx, input, user);
  // Access may have ended between finding a case and loading it.
  const rows = page.rows.filter((row) => may(user, "edit", row));
  const views = await (input.version === "active" ? activeSummaries : summaries)(ctx, rows);
  return { cases: views, cursor: page.cursor };
}

/** Neither the filters nor the order may give away anything about drafts or people. */
async function listPublic(ctx: Context, input: ListInput): Promise<CasePage> {
  const {
    configuration,
    status,
    version: _,
    sort = "created",
    order,
    cursor,
    limit,
    ...rest
  } = input;
  if (Object.values(rest).some(Boolean) || sort === "updated" || sort === "name") {
    const detail =
      "Sign in to search or filter cases, to sort by name or change, or to see the trash.";
    throw new Problem("authentication_required", detail);
  }
  const open = { configuration, status, sort, order, cursor, limit };
  const page = await readPage(ctx, { ...open, version: "active" });
  return { cases: (await activeSummaries(ctx, page.rows)).map(forThePublic), cursor: page.cursor };
}

/** Without a `reader` it is the public's page. */
async function readPage(ctx: Context, input: ListInput, reader?: Person) {
  const { ids, cursor } = await findPage(ctx, {
    filter: filterButWords(ctx, input),
    readable: reader && readableBy(reader),
    anyOf: reader ? await readableParts(ctx, reader) : [undefined],
    match: matchWords(input.q),
    order: caseOrder(input),
    limit: input.limit,
  });
  if (ids.length === 0) return { rows: [], cursor };
  const rows = await findCases(ctx, ids, "summary");
  const byId = new Map(rows.map((row) => [row.id, row]));
  return { rows: ids.flatMap((id) => byId.get(id) ?? []), cursor };
}

async function summaries(ctx: Context, rows: CaseRow[]): Promise<CaseView[]> {
  const conflicted = await idsWithConflict(ctx, rows);
  return rows.map((row) => ({ ...summarize(ctx, row), hasConflict: conflicted.has(row.id) }));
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
  const wanted = rows.map((row) => sql`(${row.id}::uuid, ${row.activeRevision}::bigint)`);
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

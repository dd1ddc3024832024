import { activeVersion, versionStatus } from "@fieldcase/core";
import { revisions } from "@fieldcase/db";
import { and, desc, eq, lte } from "drizzle-orm";
import { type Context, requireUser } from "../callers/caller.ts";
import { Problem } from "../errors/problem.ts";
import { missingImages } from "../images/missing-images.ts";
import { revisionColumns } from "../revisions/history.ts";
import { viewAt } from "../revisions/read-revisions.ts";
import { forThePublic, viewWithData } from "./case-rows.ts";
import { findCase } from "./find-case.ts";
import { may, requireCase } from "./load-case.ts";
import { withNotes } from "./notes.ts";
import { isPublicRead } from "./public-access.ts";
import { caseNotFound } from "./refusals.ts";
import type { CaseWithData, GetInput } from "./schemas.ts";
import type { CaseRow } from "./select-cases.ts";

export async function getCase(ctx: Context, input: GetInput): Promise<{ case: CaseWithData }> {
  const { user } = ctx.caller;
  const found = await findCase(ctx, input);
  const isStranger = !user || (found && !may(user, "edit", found) && input.version === "active");
  if (isStranger && (await isPublicRead(ctx, input.configuration))) {
    return { case: await publicVersion(ctx, found, input.version) };
  }

  const reader = requireUser(ctx.caller);
  const row = requireCase(reader, found);
  const view = await viewOfVersion(ctx, row, input.version ?? row.version);
  const [annotated = view] = await withNotes(ctx, reader.id, [view]);
  return { case: { ...annotated, missingImages: await missingImages(ctx, view, row.stamp) } };
}

async function publicVersion(
  ctx: Context,
  row: CaseRow | undefined,
  version: GetInput["version"] = "active",
): Promise<CaseWithData> {
  const active = row && !row.deletedAt && activeVersion(row);
  if (!active || (version !== "active" && version !== active)) throw caseNotFound();
  return forThePublic(await viewOfVersion(ctx, row, active));
}

async function viewOfVersion(
  ctx: Context,
  row: CaseRow,
  wanted: number | "active",
): Promise<CaseWithData> {
  const version = wanted === "active" ? activeVersion(row) : wanted;
  if (version === null) throw new Problem("not_found", "This case has not been published yet.");
  if (version === row.version) return viewWithData(ctx, row);

  const [last] = await ctx.db
    .select(revisionColumns)
    .from(revisions)
    .where(
      and(
        eq(revisions.caseId, row.id),
        eq(revisions.version, version),
        lte(revisions.revision, row.revision),
      ),
    )
    .orderBy(desc(revisions.revision))
    .limit(1);
  if (!last) {
    throw new Problem(
      "not_found",
      `This case has no version ${version}. Its latest is ${row.version}.`,
    );
  }
  const view = await viewAt(ctx, row, last);
  return { ...view, status: versionStatus(version, row), activeVersion: activeVersion(row) };
}

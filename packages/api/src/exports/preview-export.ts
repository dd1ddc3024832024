import { type PlaceQuestion, placeQuestions } from "@fieldcase/core";
import { cases } from "@fieldcase/db";
import type { UserContext } from "../callers/caller.ts";
import { caseFilter } from "../cases/case-filter.ts";
import { type Plan, planExport } from "./plan-export.ts";
import type { ExportInput } from "./schemas.ts";
import { requireRoom } from "./under-way.ts";

export type Preview = Pick<Plan, "fileName" | "extension"> & {
  cases: number;
  places: PlaceQuestion[];
};

/** What an export would give. It is refused as the export would be, which a download cannot show. */
export async function previewExport(ctx: UserContext, input: ExportInput): Promise<Preview> {
  requireRoom(ctx, ctx.user.id);
  const { fileName, extension, form } = await planExport(ctx, input);
  const count = await ctx.db.$count(cases, await caseFilter(ctx, input));
  return { fileName, extension, cases: count, places: placeQuestions(form.newest) };
}

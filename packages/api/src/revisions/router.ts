import { limits } from "@fieldcase/core";
import { z } from "zod";
import { caseAddress, revisionNumber } from "../cases/schemas.ts";
import { pageInput } from "../database/paging.ts";
import { router, userProcedure } from "../trpc/procedures.ts";
import { getRevision, listRevisions } from "./read-revisions.ts";
import { revertCase } from "./revert.ts";

const { cursor, limit } = pageInput.shape;
const order = z.enum(["oldest", "newest"]).default("oldest").describe("Which come first.");
const seen = revisionNumber.describe("The revision that the caller saw.");

export const revisionsRouter = router({
  list: userProcedure
    .input(caseAddress.extend({ order, cursor, limit: limit.unwrap().default(limits.pageItems) }))
    .query(({ ctx, input }) => listRevisions(ctx, input)),
  get: userProcedure
    .input(caseAddress.extend({ revision: revisionNumber }))
    .query(({ ctx, input }) => getRevision(ctx, input)),
  revert: userProcedure
    .input(caseAddress.extend({ to: revisionNumber, revision: seen }))
    .mutation(({ ctx, input }) => revertCase(ctx, input)),
});

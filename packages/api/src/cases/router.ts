import { observeUpload } from "../monitoring/observer.ts";
import { readerProcedure, reviewerProcedure, router, userProcedure } from "../trpc/procedures.ts";
import { createCase } from "./create-case.ts";
import { listCases } from "./list-cases.ts";
import { listOwners } from "./list-owners.ts";
import { listInput } from "./list-schemas.ts";
import { getCase } from "./read-case.ts";
import { caseAddress, createInput, getInput, stepInput, uploadInput } from "./schemas.ts";
import { takeStep } from "./take-step.ts";
import { deleteCase, restoreCase } from "./trash.ts";
import { uploadCase } from "./upload-case.ts";

// Rights in a case depend on the case, and one that the caller may not read answers 404 whatever
// their role. So the use cases check them, once they have loaded it.
export const casesRouter = router({
  list: readerProcedure
    .input(listInput.prefault({}))
    .query(({ ctx, input }) => listCases(ctx, input)),
  owners: reviewerProcedure.query(({ ctx }) => listOwners(ctx)),
  get: readerProcedure.input(getInput).query(({ ctx, input }) => getCase(ctx, input)),
  create: userProcedure
    .input(createInput)
    .mutation(({ ctx, input }) => observeUpload(ctx, createCase(ctx, input))),
  upload: userProcedure
    .meta({ judgesRepeats: true })
    .input(uploadInput)
    .mutation(({ ctx, input }) => observeUpload(ctx, uploadCase(ctx, input))),
  submit: userProcedure
    .input(stepInput)
    .mutation(({ ctx, input }) => takeStep(ctx, "submit", input)),
  publish: userProcedure
    .input(stepInput)
    .mutation(({ ctx, input }) => takeStep(ctx, "publish", input)),
  return: userProcedure
    .input(stepInput)
    .mutation(({ ctx, input }) => takeStep(ctx, "return", input)),
  delete: userProcedure.input(caseAddress).mutation(({ ctx, input }) => deleteCase(ctx, input)),
  restore: userProcedure.input(caseAddress).mutation(({ ctx, input }) => restoreCase(ctx, input)),
});

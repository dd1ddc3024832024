import { caseAddress } from "../cases/schemas.ts";
import { router, userProcedure } from "../trpc/procedures.ts";
import { getHeldEdit } from "./get-held-edit.ts";
import { listHeldEdits, listInbox, previewHeldEdit } from "./read-held-edits.ts";
import { resolveHeldEdit } from "./resolve-held-edit.ts";
import { getInput, inboxInput, previewInput, resolveInput } from "./schemas.ts";

export const heldEditsRouter = router({
  inbox: userProcedure
    .input(inboxInput.prefault({}))
    .query(({ ctx, input }) => listInbox(ctx, input)),
  get: userProcedure.input(getInput).query(({ ctx, input }) => getHeldEdit(ctx, input)),
  list: userProcedure.input(caseAddress).query(({ ctx, input }) => listHeldEdits(ctx, input)),
  preview: userProcedure.input(previewInput).query(({ ctx, input }) => previewHeldEdit(ctx, input)),
  resolve: userProcedure
    .input(resolveInput)
    .mutation(({ ctx, input }) => resolveHeldEdit(ctx, input)),
});

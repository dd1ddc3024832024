import { pageInput } from "../database/paging.ts";
import { router, userProcedure } from "../trpc/procedures.ts";
import { readChanges } from "./read-changes.ts";

export const changesRouter = router({
  list: userProcedure
    .input(pageInput.prefault({}))
    .query(({ ctx, input }) => readChanges(ctx, input)),
});

import { caseAddress } from "../cases/schemas.ts";
import { router, userProcedure } from "../trpc/procedures.ts";
import { listQueue, nextInQueue } from "./queue.ts";
import { queueInput } from "./schemas.ts";

export const reviewRouter = router({
  queue: userProcedure
    .input(queueInput.prefault({}))
    .query(({ ctx, input }) => listQueue(ctx, input)),
  next: userProcedure.input(caseAddress).query(({ ctx, input }) => nextInQueue(ctx, input)),
});

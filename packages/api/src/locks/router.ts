import { z } from "zod";
import { caseAddress } from "../cases/schemas.ts";
import { router, userProcedure } from "../trpc/procedures.ts";
import { keepLock } from "./keep-lock.ts";
import { releaseLock, takeLock } from "./locks.ts";

const ownOnly = z.boolean().optional().describe("Leaves somebody else's lock alone.");

const keepInput = caseAddress.extend({
  since: z.iso
    .datetime()
    .regex(/^[1-9]/)
    .optional()
    .describe("The last answer's `takenAt`."),
  breakOthers: z.boolean().optional().describe("A reviewer takes it from whoever holds it."),
});

export const locksRouter = router({
  take: userProcedure.input(caseAddress).mutation(({ ctx, input }) => takeLock(ctx, input)),
  keep: userProcedure.input(keepInput).mutation(({ ctx, input }) => keepLock(ctx, input)),
  release: userProcedure
    .input(caseAddress.extend({ ownOnly }))
    .mutation(({ ctx, input }) => releaseLock(ctx, input)),
});

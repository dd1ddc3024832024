import { z } from "zod";
import { caseAddress } from "../cases/schemas.ts";
import { router, userProcedure } from "../trpc/procedures.ts";
import { releaseLock, takeLock } from "./locks.ts";

const ownOnly = z.boolean().optional().describe("Leaves somebody else's lock alone.");

export const locksRouter = router({
  take: userProcedure.input(caseAddress).mutation(({ ctx, input }) => takeLock(ctx, input)),
  release: userProcedure
    .input(caseAddress.extend({ ownOnly }))
    .mutation(({ ctx, input }) => releaseLock(ctx, input)),
});

import { adminProcedure, router } from "../trpc/procedures.ts";
import { listChoices, listEvents } from "./list-events.ts";
import { auditInput } from "./schemas.ts";

export const auditRouter = router({
  list: adminProcedure
    .input(auditInput.prefault({}))
    .query(({ ctx, input }) => listEvents(ctx, input)),
  choices: adminProcedure.query(({ ctx }) => listChoices(ctx)),
});

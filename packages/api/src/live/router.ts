import { Problem } from "../errors/problem.ts";
import { router, userProcedure } from "../trpc/procedures.ts";

export const liveRouter = router({
  news: userProcedure.subscription(({ ctx, signal }) => {
    const { sessionId } = ctx.caller;
    if (sessionId) return ctx.lookout.listen(sessionId, signal);
    throw new Problem("forbidden", "This is for the dashboard. An app follows /api/v1/changes.");
  }),
});

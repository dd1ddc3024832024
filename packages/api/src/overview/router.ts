import { router, userProcedure } from "../trpc/procedures.ts";
import { readActivity } from "./activity.ts";
import { countWork, readAttention } from "./attention.ts";
import { readFirstSteps } from "./first-steps.ts";

export const overviewRouter = router({
  counts: userProcedure.query(({ ctx }) => countWork(ctx)),
  attention: userProcedure.query(({ ctx }) => readAttention(ctx)),
  activity: userProcedure.query(({ ctx }) => readActivity(ctx)),
  firstSteps: userProcedure.query(({ ctx }) => readFirstSteps(ctx)),
});

import { z } from "zod";
import type { CaseView } from "../cases/schemas.ts";
import { pageInput } from "../database/paging.ts";

export const queueInput = pageInput.extend({
  stage: z
    .enum(["submitted", "returned"])
    .default("submitted")
    .describe("`submitted` waits for a reviewer, and `returned` for its authors."),
});
export type QueueInput = z.infer<typeof queueInput>;
export type Stage = QueueInput["stage"];

export type QueuedCase = CaseView & {
  /** The submit or the return that it has been waiting since. */
  step: { user: { id: string; name: string }; createdAt: string; comments: number };
};

export type QueuePage = {
  cases: QueuedCase[];
  cursor: string | null;
  totals: Record<Stage, number>;
};

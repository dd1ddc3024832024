import { z } from "zod";
import { type CaseWithData, caseView } from "../cases/schemas.ts";

export type CaseChange =
  { case: CaseWithData; removed?: never } | { removed: string; case?: never };

export const changesOutput = z.object({
  changes: z.array(
    z
      .object({
        case: caseView.optional(),
        removed: z
          .uuid()
          .optional()
          .describe("The id of a case deleted, or no longer the caller's."),
      })
      .meta({ id: "Change", description: "Has one of its two members." }),
  ),
  cursor: z.string().describe("Store it together with the changes, and send it next time."),
  more: z
    .boolean()
    .describe("Ask again at once. A page can be shorter than `limit` and not the last."),
});

export type ChangesOutput = { changes: CaseChange[]; cursor: string; more: boolean };

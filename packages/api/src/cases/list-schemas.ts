import { parseArea, versionStatuses } from "@fieldcase/core";
import { z } from "zod";
import { instantInput } from "../audit/schemas.ts";
import { codeInput } from "../configurations/schemas.ts";
import { pageInput } from "../database/paging.ts";
import { storableText, uuidInput } from "../trpc/inputs.ts";

export const areaInput = z
  .string()
  .max(200)
  .transform((text, { addIssue }) => {
    const area = parseArea(text);
    if (!area) addIssue("must be west,south,east,north in degrees, such as 5.9,45.8,10.5,47.8");
    return area ?? z.NEVER;
  });

export const filterInput = z.object({
  configuration: codeInput.optional(),
  status: z.enum(versionStatuses).optional(),
  version: z.literal("active").optional().describe("Lists each case's active version."),
  q: storableText(200)
    .optional()
    .describe("Words from the name, the code or the answers, blind to case and accents."),
  owner: uuidInput.optional().describe("A user's id."),
  has: z
    .enum(["conflict", "heldEdit", "lock"])
    .optional()
    .describe("An open edit held for a conflict, any open held edit, or a lock that holds."),
  since: instantInput.optional().describe("Last changed at or after this time."),
  before: instantInput.optional().describe("Last changed before this time."),
  area: areaInput.optional().describe("Located within `west,south,east,north`."),
  deleted: z.boolean().optional().describe("Lists the trash instead."),
});
export type FilterInput = z.infer<typeof filterInput>;

export const listInput = pageInput.extend({
  ...filterInput.shape,
  sort: z.enum(["updated", "created", "name", "code"]).optional().describe("By default `updated`."),
  order: z
    .enum(["asc", "desc"])
    .optional()
    .describe("By default times descend, and names and codes ascend."),
});
export type ListInput = z.infer<typeof listInput>;

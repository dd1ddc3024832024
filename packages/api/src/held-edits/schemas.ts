import { holdReasons } from "@fieldcase/core";
import { z } from "zod";
import {
  answers,
  caseAddress,
  conflictView,
  heldEditFate,
  jsonValue,
  revisionNumber,
} from "../cases/schemas.ts";
import { codeInput } from "../configurations/schemas.ts";
import { pageInput } from "../database/paging.ts";
import { editingDevice } from "../revisions/schemas.ts";
import { uuidInput } from "../trpc/inputs.ts";
import { personView } from "../users/schemas.ts";

const typed = z.object({ value: jsonValue });
const choice = z.union([z.enum(["mine", "theirs"]), typed]);
const choices = z.record(z.string(), choice).describe("By conflict id.");

export const getInput = z.object({
  heldEditId: uuidInput,
  choices: z.record(z.string(), z.object({ stamp: z.string(), choice })).default({}),
  corrections: z.record(z.string(), z.union([z.literal("base"), typed])).default({}),
});
export type GetInput = z.infer<typeof getInput>;

const heldEditAddress = caseAddress.extend({ heldEditId: uuidInput });

export const previewInput = heldEditAddress.extend({
  choices: choices.optional(),
  patch: answers.optional().describe("Corrects the held edit first, as one with `errors` needs."),
});
export type PreviewInput = z.infer<typeof previewInput>;

export const resolveInput = previewInput
  .extend({
    revision: revisionNumber
      .optional()
      .describe("The revision that the choices were made against."),
    discard: z.boolean().optional(),
  })
  .refine(({ discard, revision }) => discard || revision !== undefined, {
    path: ["revision"],
    error: "is required, unless `discard` is true",
  });
export type ResolveInput = z.infer<typeof resolveInput>;

export const inboxInput = pageInput.extend({
  status: z.enum(["open", "closed", "all"]).default("open"),
  reason: z.enum(holdReasons).optional(),
  configuration: codeInput.optional(),
  mine: z.boolean().optional().describe("Only the caller's own, as a member always gets."),
});
export type InboxInput = z.infer<typeof inboxInput>;

const facts = { ...heldEditFate.shape, author: personView, device: editingDevice };

const heldEditView = z
  .object({
    ...facts,
    edition: z.string(),
    data: answers,
    revision: revisionNumber.describe("The case's revision that it was just merged with."),
    conflicts: z.array(conflictView),
    errors: z
      .array(z.object({ path: z.string(), message: z.string() }))
      .describe("Why its answers cannot be applied. Only an edit held unvalidated has any."),
    result: z
      .object({ edition: z.string(), data: answers, retired: answers.optional() })
      .describe("What resolving it would store, with the server's value for each open conflict."),
  })
  .meta({ id: "HeldEdit" });
export type HeldEditView = z.infer<typeof heldEditView>;

export const heldEditsOutput = z.object({ heldEdits: z.array(heldEditView) });
export const heldEditOutput = z.object({ heldEdit: heldEditView });

export const inboxOutput = z.object({
  heldEdits: z.array(
    z.object({
      ...facts,
      case: z.object({
        id: z.uuid(),
        configuration: z.string(),
        code: z.string(),
        name: z.string().nullable().describe("Null too where the caller has lost access."),
      }),
    }),
  ),
  cursor: z.string().nullable(),
});
export type InboxEntry = z.infer<typeof inboxOutput>["heldEdits"][number];

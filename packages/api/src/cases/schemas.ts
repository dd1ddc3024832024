import { holdReasons, type Json, type JsonObject, versionStatuses } from "@fieldcase/core";
import { heldEditStatuses } from "@fieldcase/db";
import { z } from "zod";
import { codeInput, editionInput } from "../configurations/schemas.ts";
import { storableText, timeOutput, uuidInput } from "../trpc/inputs.ts";
import { personView } from "../users/schemas.ts";

// Answers pass by reference and are checked by core: a copy by zod would drop `__proto__`.
export const jsonValue = z.custom<Json>((value) => value !== undefined, "is required");
export const answers = z
  .custom<JsonObject>((value) => value !== undefined, "is required")
  .meta({ id: "Answers", type: "object", additionalProperties: true });

/** Past 32 bits after a restore, which a generated client must know. */
export const revisionNumber = z.int().min(0).meta({ format: "int64" });

export const caseAddress = z.object({
  configuration: codeInput,
  id: storableText(200).describe("The case's id or its code."),
});
export type CaseAddress = z.infer<typeof caseAddress>;

export const createInput = z.object({
  configuration: codeInput,
  id: uuidInput.nullish().describe("Picked by the device, which makes a repeat safe."),
  edition: editionInput.nullish().describe("By default the newest."),
  data: answers,
});
export type CreateInput = z.infer<typeof createInput>;

export const uploadInput = caseAddress
  .extend({
    baseRevision: revisionNumber
      .nullish()
      .describe("Required: the revision that the edit began at."),
    edition: editionInput.nullish().describe("By default the base revision's."),
    data: answers.optional(),
    patch: answers.optional(),
    replaces: uuidInput.nullish().describe("The caller's own held edit that this upload closes."),
  })
  .refine(({ data, patch }) => (data === undefined) !== (patch === undefined), {
    error: "Send either `data` (the whole case) or `patch` (a JSON Merge Patch), and not both.",
  });
export type UploadInput = z.infer<typeof uploadInput>;

export const getInput = caseAddress.extend({
  version: z.union([z.literal("active"), z.int32().min(0)]).optional(),
});
export type GetInput = z.infer<typeof getInput>;

const commentText = z.string().max(10_000);

export const stepInput = caseAddress.extend({
  revision: revisionNumber.describe("The revision that the caller saw."),
  comment: commentText.nullish(),
  comments: z
    .array(z.object({ text: commentText.min(1), path: z.string().startsWith("/").max(2_000) }))
    .max(200)
    .optional()
    .describe("Comments on single answers; `path` is a JSON Pointer."),
});
export type StepInput = z.infer<typeof stepInput>;

export const lockView = z
  .object({
    holder: z.object({ ...personView.shape, device: z.string() }),
    expiresAt: timeOutput,
    mine: z.boolean().describe("This very device or browser session holds it."),
  })
  .meta({ id: "Lock" });
export type LockView = z.infer<typeof lockView>;

const commentView = z
  .object({
    revision: revisionNumber,
    outcome: z.string().describe("`submitted`, `published` or `returned`."),
    author: personView,
    text: z.string(),
    path: z.string().optional(),
    createdAt: timeOutput,
  })
  .meta({ id: "Comment" });
export type CommentView = z.infer<typeof commentView>;

export const heldEditFate = z
  .object({
    id: z.uuid(),
    status: z.enum(heldEditStatuses),
    reason: z.enum(holdReasons),
    baseRevision: revisionNumber,
    createdAt: timeOutput,
    closedAt: timeOutput.nullable(),
    closedBy: personView.nullable(),
    closedRevision: revisionNumber.nullable(),
  })
  .meta({ id: "HeldEditFate" });
export type HeldEditFate = z.infer<typeof heldEditFate>;

export const caseView = z
  .object({
    id: z.uuid(),
    code: z.string(),
    configuration: z.string(),
    edition: z.string(),
    name: z.string().nullable(),
    version: z.int(),
    activeVersion: z.int().nullable(),
    revision: revisionNumber,
    status: z.enum(versionStatuses),
    lock: lockView.nullable(),
    updatedAt: timeOutput,
    owner: personView.optional().describe("Left out for the public."),
    openHeldEdits: z.int().optional().describe("Left out for the public."),
    hasConflict: z.boolean().optional().describe("In lists: an open edit was held for a conflict."),
    deletedAt: timeOutput.optional(),
    data: answers.optional(),
    retired: answers.optional(),
    missingImages: z
      .array(z.string())
      .optional()
      .describe("In a read of a case that names images: the ids whose pictures have not arrived."),
    irrelevant: z
      .array(z.string())
      .optional()
      .describe("Pointers to kept answers that the form no longer asks for. Not in lists."),
    comments: z.array(commentView).optional().describe("In reads and the feed, oldest first."),
    heldEdits: z
      .array(heldEditFate)
      .optional()
      .describe("The caller's own; in reads and the feed."),
  })
  .meta({ id: "Case" });
export type CaseView = z.infer<typeof caseView>;
export type CaseWithData = CaseView & { data: JsonObject };

export const caseOutput = z.object({ case: caseView });
export const casesOutput = z.object({ cases: z.array(caseView), cursor: z.string().nullable() });

export const writeOutput = z
  .object({
    outcome: z.enum([
      "created",
      "updated",
      "merged",
      "unchanged",
      "resolved",
      "discarded",
      "reverted",
    ]),
    case: caseView,
  })
  .meta({ id: "WriteResult" });
export type WriteOutput = z.infer<typeof writeOutput>;

export const conflictView = z
  .object({
    id: z.string(),
    path: z.string(),
    base: jsonValue.optional(),
    mine: jsonValue.optional(),
    theirs: jsonValue.optional(),
    retired: z
      .literal(true)
      .optional()
      .describe("`path` points into `retired` rather than `data`."),
  })
  .meta({ id: "Conflict" });

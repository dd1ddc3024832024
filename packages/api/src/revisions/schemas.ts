import { versionStatuses } from "@fieldcase/core";
import { revisionOutcomes } from "@fieldcase/db";
import { z } from "zod";
import { revisionNumber } from "../cases/schemas.ts";
import { timeOutput } from "../trpc/inputs.ts";
import { personView } from "../users/schemas.ts";

export const editingDevice = z
  .object({ id: z.string(), name: z.string() })
  .nullable()
  .describe("Null for the dashboard.");

const revisionView = z
  .object({
    revision: revisionNumber,
    version: z.int(),
    status: z.enum(versionStatuses).describe("As this revision left it."),
    edition: z.string(),
    outcome: z.enum(revisionOutcomes),
    user: personView,
    device: editingDevice,
    createdAt: timeOutput,
    paths: z.array(z.string()).describe("The answers that it changed: the first 200."),
    baseRevision: revisionNumber
      .nullable()
      .describe("Where the edit began, or what a revert brought back."),
    heldEditId: z.uuid().nullable(),
    comments: z.array(z.object({ text: z.string(), path: z.string().optional() })),
    comment: z.string().nullable().describe("The comment on the case as a whole."),
  })
  .meta({ id: "Revision" });

export const revisionsOutput = z.object({
  revisions: z.array(revisionView).describe("Oldest first, unless `order` says otherwise."),
  cursor: z.string().nullable(),
});

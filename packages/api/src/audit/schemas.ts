import { type AuditEvent, actionsNamed, auditGroups } from "@fieldcase/core";
import { z } from "zod";
import { pageInput } from "../database/paging.ts";
import { storableText, uuidInput } from "../trpc/inputs.ts";

/** In UTC, and within the years that PostgreSQL and JavaScript write alike. */
export const instantInput = z.iso
  .datetime({ offset: true, error: "must be a time such as 2031-03-03T09:00:00Z" })
  .regex(/^[1-8]/, { error: "must be in the years 1000 to 8999" })
  .transform((time) => new Date(time).toISOString());

export const auditInput = pageInput.extend({
  action: storableText(100)
    .refine((name) => actionsNamed(name).length > 0, {
      error: `must be an action such as device.revoked, or one of ${auditGroups.join(", ")}`,
    })
    .optional(),
  person: storableText(320).optional().describe("An id or email: who acted, or was acted on."),
  device: uuidInput.optional().describe("The device that was used, or was acted on."),
  app: storableText(200).optional().describe("An id or client id."),
  case: storableText(200).optional().describe("An id or code."),
  since: instantInput.optional(),
  before: instantInput.optional(),
});
export type AuditInput = z.infer<typeof auditInput>;

export type EventPage = { events: AuditEvent[]; cursor: string | null };

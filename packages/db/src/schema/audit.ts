import type { AuditAction, AuditDetail } from "@fieldcase/core";
import { sql } from "drizzle-orm";
import { bigint, index, json, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "./columns.ts";

/**
 * A trigger refuses to change or delete a row. There are no foreign keys: an event outlives what it
 * names, and each check would lock that row.
 */
export const auditEvents = pgTable(
  "audit_events",
  {
    id: bigint({ mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
    at: instant().notNull(),
    action: text().$type<AuditAction>().notNull(),
    /** The nil UUID for the command line, and null where nobody was signed in. */
    actorId: uuid(),
    actorDeviceId: uuid(),
    address: text(),
    userId: uuid(),
    deviceId: uuid(),
    appId: uuid(),
    caseId: uuid(),
    /** `json`, as a review's comment may hold NUL, which `text` refuses. */
    reason: json().$type<{ text: string }>(),
    detail: json().$type<AuditDetail>(),
  },
  (table) => [
    index().on(table.at, table.id),
    index().on(table.action, table.at, table.id),
    ...[
      table.actorId,
      table.actorDeviceId,
      table.userId,
      table.deviceId,
      table.appId,
      table.caseId,
    ].map((named) => index().on(named, table.at, table.id).where(sql`${named} is not null`)),
  ],
);

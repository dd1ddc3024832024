import type { HoldReason, JsonObject } from "@fieldcase/core";
import { sql } from "drizzle-orm";
import { boolean, index, json, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { cases } from "./cases.ts";
import { instant, revisionNumber } from "./columns.ts";
import { devices } from "./devices.ts";
import { users } from "./users.ts";

/** `applied`: the same upload went through. `replaced`: a later upload of its author named it. */
export const heldEditStatuses = ["open", "resolved", "discarded", "applied", "replaced"] as const;
export type HeldEditStatus = (typeof heldEditStatuses)[number];

export const heldEdits = pgTable(
  "held_edits",
  {
    id: uuid().primaryKey().defaultRandom(),
    caseId: uuid()
      .notNull()
      .references(() => cases.id),
    authorId: uuid()
      .notNull()
      .references(() => users.id),
    deviceId: uuid().references(() => devices.id),
    reason: text().$type<HoldReason>().notNull(),
    baseRevision: revisionNumber().notNull(),
    /** False where the server had no such revision. One that it writes later is not that base. */
    baseKnown: boolean().notNull(),
    /** An applied held edit that this one builds on, and is measured from instead of the base. */
    followsId: uuid(),
    edition: text().notNull(),
    /** The whole case as the device held it, also where it sent a patch. */
    data: json().$type<JsonObject>().notNull(),
    /** A hash of the base, edition and data, so that the same edit is held once. */
    fingerprint: text().notNull(),
    status: text().$type<HeldEditStatus>().notNull(),
    createdAt: instant().notNull(),
    closedAt: instant(),
    closedById: uuid().references(() => users.id),
    /** The case's revision once this edit had been dealt with. */
    closedRevision: revisionNumber(),
  },
  (table) => [
    index().on(table.caseId),
    index().on(table.deviceId, table.createdAt),
    index().on(table.authorId, table.createdAt),
    index().on(table.createdAt, table.id).where(sql`${table.status} = 'open'`),
  ],
);

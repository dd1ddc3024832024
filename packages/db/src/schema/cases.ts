import type { CaseStatus, JsonObject, Pointer } from "@fieldcase/core";
import { sql } from "drizzle-orm";
import {
  bigint,
  check,
  index,
  integer,
  json,
  pgTable,
  primaryKey,
  text,
  uuid,
} from "drizzle-orm/pg-core";
import { currentTransactionId, instant, revisionNumber, transactionId } from "./columns.ts";
import { configurations } from "./configurations.ts";
import { devices } from "./devices.ts";
import { browserSessions, users } from "./users.ts";

/** A case's latest version. Whoever changes anything about a case locks this row first. */
export const cases = pgTable(
  "cases",
  {
    id: uuid().primaryKey(),
    code: text().notNull().unique(),
    configuration: text()
      .notNull()
      .references(() => configurations.code),
    edition: text().notNull(),
    ownerId: uuid()
      .notNull()
      .references(() => users.id),
    version: integer().notNull(),
    status: text().$type<CaseStatus>().notNull(),
    revision: revisionNumber().notNull(),
    /** The last revision that changed answers. A base at or after it has no newer edits. */
    editedRevision: revisionNumber().notNull(),
    activeRevision: revisionNumber(),
    name: text(),
    activeName: text(),
    /** Orders lists by name, under the collation "C". */
    sortName: text().notNull(),
    /** `json`, as `jsonb` refuses NUL and unpaired surrogates. */
    data: json().$type<JsonObject>().notNull(),
    retired: json().$type<JsonObject>(),
    /** The answers that the form no longer asks for, as of the last edit. Null where there are none. */
    irrelevant: json().$type<Pointer[]>(),
    /** The size of `data` in bytes. */
    size: integer().notNull(),
    createdAt: instant().notNull(),
    updatedAt: instant().notNull(),
    /** When it was last submitted. */
    submittedAt: instant(),
    deletedAt: instant(),
    /** Puts the case into the change feed. */
    changedIn: transactionId().notNull().default(currentTransactionId),
  },
  (table) => [
    index().on(table.changedIn, table.id),
    index().on(table.updatedAt, table.id),
    index().on(table.configuration, table.updatedAt, table.id),
    index().on(table.status, table.updatedAt, table.id),
    index().on(table.ownerId, table.updatedAt, table.id),
    index().on(table.createdAt, table.id),
    index("cases_name_order").on(sql`${table.sortName} collate "C"`, table.id),
    index("cases_code_order").on(table.configuration, sql`length(${table.code})`, table.code),
    index("cases_trash").on(table.updatedAt, table.id).where(sql`${table.deletedAt} is not null`),
  ],
);

/** The owner and the people added. A row outlives the access, so that the feed can report its end. */
export const casePeople = pgTable(
  "case_people",
  {
    caseId: uuid()
      .notNull()
      .references(() => cases.id),
    userId: uuid()
      .notNull()
      .references(() => users.id),
    removedAt: instant(),
    removedIn: transactionId(),
  },
  (table) => [primaryKey({ columns: [table.caseId, table.userId] }), index().on(table.userId)],
);

export const locks = pgTable(
  "locks",
  {
    caseId: uuid()
      .primaryKey()
      .references(() => cases.id),
    userId: uuid()
      .notNull()
      .references(() => users.id),
    deviceId: uuid().references(() => devices.id),
    sessionId: uuid().references(() => browserSessions.id, { onDelete: "cascade" }),
    expiresAt: instant().notNull(),
  },
  (table) => [
    index().on(table.deviceId),
    index().on(table.sessionId),
    check("locks_one_editor", sql`num_nonnulls(${table.deviceId}, ${table.sessionId}) = 1`),
  ],
);

/** One row. A restore from backup replaces it, which voids every feed cursor. */
export const feedEpoch = pgTable("feed_epoch", {
  id: uuid().primaryKey().defaultRandom(),
  /** No new revision is lower, as those below may have been used after the backup was made. */
  revisionFloor: revisionNumber().notNull().default(1),
  /** Added to the number in every new case's code, for the same reason. */
  skippedCaseNumbers: bigint({ mode: "number" }).notNull().default(0),
});

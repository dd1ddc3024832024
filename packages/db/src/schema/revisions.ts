import type { CaseContent, CaseStatus, Delta, Pointer } from "@fieldcase/core";
import { sql } from "drizzle-orm";
import { index, integer, json, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { cases } from "./cases.ts";
import { instant, revisionNumber } from "./columns.ts";

export const revisionOutcomes = [
  "created",
  "updated",
  "merged",
  "resolved",
  "reverted",
  "submitted",
  "published",
  "returned",
] as const;
export type RevisionOutcome = (typeof revisionOutcomes)[number];

/** What a person said with a submit, publish or return; `path` points at an answer. */
export type Comment = { text: string; path?: Pointer };

export const revisions = pgTable(
  "revisions",
  {
    caseId: uuid()
      .notNull()
      .references(() => cases.id),
    revision: revisionNumber().notNull(),
    version: integer().notNull(),
    status: text().$type<CaseStatus>().notNull(),
    edition: text().notNull(),
    outcome: text().$type<RevisionOutcome>().notNull(),
    // No foreign keys: users and devices are never deleted, and each check would lock their rows.
    userId: uuid().notNull(),
    /** Null for the dashboard. */
    deviceId: uuid(),
    /** The revision that an edit started from, or that a revert brought back. */
    baseRevision: revisionNumber(),
    heldEditId: uuid(),
    paths: json().$type<Pointer[]>().notNull(),
    comments: json().$type<Comment[]>(),
    /** Turns this revision's content into that of the one before. Null where they are equal. */
    undo: json().$type<{ delta: Delta }>(),
    /** The whole content, now and then, so that no read walks far. */
    snapshot: json().$type<CaseContent>(),
    createdAt: instant().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.caseId, table.revision] }),
    index().on(table.caseId).where(sql`${table.comments} is not null`),
    index().on(table.deviceId, table.createdAt),
    // Rows are only ever appended, so BRIN finds a span of time at next to no cost to an upload.
    index().using("brin", table.createdAt).with({ autosummarize: "on" }),
  ],
);

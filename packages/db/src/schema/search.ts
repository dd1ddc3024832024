import { bigint, customType, doublePrecision, index, pgTable, uuid } from "drizzle-orm/pg-core";
import { revisionNumber } from "./columns.ts";

// All of this is derived from `cases`, after their writes. There are no foreign keys, as checking
// one would lock the case's row and make an upload wait.

const tsvector = customType<{ data: string }>({ dataType: () => "tsvector" });
const snapshot = customType<{ data: string }>({ dataType: () => "pg_snapshot" });

export const caseTerms = pgTable(
  "case_terms",
  {
    caseId: uuid().primaryKey(),
    /** The case's `editedRevision` that was indexed. */
    revision: revisionNumber().notNull(),
    terms: tsvector().notNull(),
  },
  // Every search reads the whole list of entries that wait to enter the index, so it stays short.
  (table) => [index().using("gin", table.terms).with({ gin_pending_list_limit: 512 })],
);

export const casePositions = pgTable(
  "case_positions",
  {
    caseId: uuid().primaryKey(),
    lat: doublePrecision().notNull(),
    lon: doublePrecision().notNull(),
  },
  (table) => [index().on(table.lon, table.lat)],
);

/** Cases whose answers have changed since they were indexed. */
export const indexQueue = pgTable("index_queue", {
  place: bigint({ mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
  caseId: uuid().notNull().unique(),
});

/** Every change that `seen` sees has been queued. A new feed epoch has all cases looked at again. */
export const indexProgress = pgTable("index_progress", {
  epoch: uuid().primaryKey(),
  seen: snapshot().notNull(),
});

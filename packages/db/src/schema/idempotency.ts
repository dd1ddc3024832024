import { json, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "./columns.ts";

/** A write's first answer. Case data in it is left out, and read from history for a repeat. */
export type StoredAnswer = { body: unknown; dataOf?: { caseId: string; revision: number } };

export const idempotencyKeys = pgTable(
  "idempotency_keys",
  {
    userId: uuid().notNull(),
    key: text().notNull(),
    /** A hash of the procedure and its input. */
    fingerprint: text().notNull(),
    /** Set where the write was applied. */
    answer: json().$type<StoredAnswer>(),
    /** Set where it was refused and held. */
    heldEditId: uuid(),
    createdAt: instant().notNull(),
  },
  (table) => [primaryKey({ columns: [table.userId, table.key] })],
);

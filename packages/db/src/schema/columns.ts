import { sql } from "drizzle-orm";
import { bigint, customType, timestamp } from "drizzle-orm/pg-core";

/** Always written from the server's injected clock, never from PostgreSQL's. */
export const instant = () => timestamp({ withTimezone: true, precision: 3 });

/** After a restore, revisions go on from a number of 15 digits. Raw SQL gives them as text. */
export const revisionNumber = () => bigint({ mode: "number" });

/** The id of the transaction that wrote a row, by which the change feed is ordered. */
export const transactionId = customType<{ data: string }>({ dataType: () => "xid8" });

export const currentTransactionId = sql<string>`pg_current_xact_id()`;

import { type Column, type SQL, sql } from "drizzle-orm";

/** Matches `text` anywhere in the column, with `%` and `_` as plain characters. */
export function contains(column: Column | SQL, text: string): SQL {
  return sql`${column} ilike ${`%${text.replace(/[\\%_]/g, "\\$&")}%`}`;
}

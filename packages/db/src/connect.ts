import { drizzle, type PostgresJsDatabase } from "drizzle-orm/postgres-js";
import postgres, { type Options, type Sql } from "postgres";

export type Database = PostgresJsDatabase;

export interface DatabaseConnection {
  db: Database;
  close(): Promise<void>;
}

/** The driver's own pause grows to twenty seconds, which would outlast the outage. */
export const retrySeconds = 0.1;

/** Opens a pool, which connects on its first query. `close` gives running queries five seconds. */
export function connectDatabase(
  url: string,
  options: { max?: number | undefined } = {},
): DatabaseConnection {
  const pool = openPool(url, options);
  return { db: drizzleOn(pool), close: () => pool.end({ timeout: 5 }) };
}

/** A transaction keeps its one connection, and fails with it: nothing goes on over a fresh one. */
export function openPool(url: string, options: Options<Record<string, never>>): Sql {
  const hasSeveralHosts = /^[^/]*\/\/([^/?]*@)?[^/?@]*,[^/?@]*([/?]|$)/.test(url);
  const picksHost = hasSeveralHosts && !/target_session_attrs=(?!read-write)/.test(url);
  return postgres(url, {
    // Unlike libpq, the driver takes a hot standby for "read-write".
    ...(picksHost && { target_session_attrs: "primary" }),
    backoff: retrySeconds,
    connection: { application_name: "fieldcase" },
    onnotice: () => {},
    ...options,
  });
}

export function drizzleOn(pool: Sql): Database {
  return drizzle(pool, { casing: "snake_case" });
}

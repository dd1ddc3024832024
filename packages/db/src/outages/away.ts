import { PostgresError } from "postgres";

/** No connection could be made, or none was tried as the database is known to be away. */
export class DatabaseAway extends Error {}

/** The driver's own codes, and what a reset during a connection's start leaves. */
const lostConnection =
  /^(CONNECTION_(CLOSED|DESTROYED|ENDED)|(CONNECT|QUEUE|QUERY)_TIMEOUT|ECONNRESET)$/;

/**
 * From the PostgreSQL manual's appendix A: a connection exception, insufficient resources, an
 * operator's intervention, an I/O error, and a write on a standby.
 */
const passingState = /^(0800.|53...|57...|58030|25006)$/;

/** Whether the database is to blame rather than the statement, so that a repeat may well work. */
export function isDatabaseAway(error: unknown): boolean {
  if (error instanceof DatabaseAway) return true;
  if (error instanceof PostgresError) {
    // PgBouncer calls all its troubles protocol violations. Only PostgreSQL names a routine.
    if (error.code === "08P01" && !error.routine) return true;
    return ["FATAL", "PANIC"].includes(error.severity) || passingState.test(error.code);
  }
  if (!(error instanceof Error)) return false;
  return (
    ("code" in error && lostConnection.test(String(error.code))) || isDatabaseAway(error.cause)
  );
}

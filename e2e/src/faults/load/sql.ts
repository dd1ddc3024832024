import postgres, { type Sql } from "postgres";

/** One connection, so that a session's lock stays with it. */
export function connect(url: string): Sql {
  return postgres(url, { max: 1, onnotice: () => {}, fetch_types: false });
}

/** Asks on a connection of its own, which no earlier fault can have broken. */
export async function ask<Row extends object>(url: string, statement: string): Promise<Row[]> {
  const sql = connect(url);
  return [...(await sql.unsafe<Row[]>(statement).finally(() => sql.end({ timeout: 0 })))];
}

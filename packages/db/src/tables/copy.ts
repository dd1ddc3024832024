import { pipeline } from "node:stream/promises";
import { sql } from "drizzle-orm";
import type { PostgresJsSession } from "drizzle-orm/postgres-js";
import type { Sql } from "postgres";
import type { Database } from "../connect.ts";
import { listForeignKeys, type Table } from "./catalogue.ts";

// Rows travel in COPY's text format, which every version of PostgreSQL reads alike.

/** Keeps an operator's settings from changing that text, or from ending a long transaction. */
export async function prepareToCopy(tx: Database): Promise<void> {
  const settings = {
    datestyle: "iso",
    timezone: "utc",
    extra_float_digits: 3,
    statement_timeout: 0,
    lock_timeout: 0,
    idle_in_transaction_session_timeout: 0,
  };
  for (const [name, value] of Object.entries(settings)) {
    await tx.execute(sql.raw(`set local ${name} = ${value}`));
  }
}

export function copyOut(tx: Database, table: Table): Promise<AsyncIterable<Buffer>> {
  const client = clientOf(tx);
  return client`copy (select ${client(table.columns)} from ${client(table.name)}) to stdout`.readable();
}

export async function copyIn(
  tx: Database,
  table: Table,
  rows: AsyncIterable<Uint8Array>,
): Promise<void> {
  const client = clientOf(tx);
  const copy = client`copy ${client(table.name)} (${client(table.columns)}) from stdin`;
  await pipeline(rows, await copy.writable());
}

/** Empties the tables and lets `fill` write them in any order. Foreign keys are checked after it. */
export async function refill(
  tx: Database,
  tables: string[],
  fill: () => Promise<void>,
): Promise<void> {
  const keys = await listForeignKeys(tx, tables);
  const alter = (table: string) => sql`alter table ${sql.identifier(table)}`;
  for (const { table, name } of keys) {
    await tx.execute(sql`${alter(table)} drop constraint ${sql.identifier(name)}`);
  }
  for (const table of tables) {
    await tx.execute(sql`${alter(table)} disable trigger user`);
    await tx.execute(sql`delete from ${sql.identifier(table)}`);
  }
  await fill();
  for (const table of tables) await tx.execute(sql`${alter(table)} enable trigger user`);
  for (const { table, name, definition } of keys) {
    await tx.execute(
      sql`${alter(table)} add constraint ${sql.identifier(name)} ${sql.raw(definition)}`,
    );
  }
}

/** Drizzle knows no COPY. This is the transaction's own connection. */
function clientOf(tx: Database): Sql {
  return (tx._.session as PostgresJsSession<Sql, never, never>).client;
}

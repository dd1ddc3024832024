import { sql } from "drizzle-orm";
import type { Database } from "../connect.ts";

// Asked of PostgreSQL and not of the Drizzle schema, so that no table can be forgotten, and so
// that it holds for the tables of any release.

export type Table = { name: string; columns: string[] };

const inThisSchema = sql`relnamespace = (select oid from pg_namespace where nspname = current_schema())`;

/** The tables that hold rows of their own, with the columns that can be written, of `type` if given. */
export async function listTables(db: Database, type?: string): Promise<Table[]> {
  const rows = await db.execute<Table>(sql`
    select relname as name, json_agg(attname order by attnum) as columns
    from pg_class join pg_attribute on attrelid = pg_class.oid
    where ${inThisSchema} and relkind in ('r', 'p') and not relispartition
      and relname <> 'migrations' and attnum > 0 and not attisdropped and attgenerated = ''
      and not exists (select from pg_depend where objid = pg_class.oid and deptype = 'e')
      ${type ? sql`and atttypid = ${type}::text::regtype` : sql``}
    group by relname order by relname`);
  return [...rows];
}

/** The last value of each sequence that has given one. */
export async function readSequences(db: Database): Promise<Record<string, number>> {
  const rows = await db.execute<{ name: string; last: string }>(sql`
    select sequencename as name, last_value as last from pg_sequences
    where schemaname = current_schema() and last_value is not null order by 1`);
  return Object.fromEntries(rows.map(({ name, last }) => [name, Number(last)]));
}

/** Passes over names that the database lacks. */
export async function setSequences(db: Database, values: Record<string, number>): Promise<void> {
  for (const [name, last] of Object.entries(values)) {
    await db.execute(sql`select setval(oid, ${last}) from pg_class
      where ${inThisSchema} and relkind = 'S' and relname = ${name}`);
  }
}

export type ForeignKey = { table: string; name: string; definition: string };

export async function listForeignKeys(db: Database, tables: string[]): Promise<ForeignKey[]> {
  const rows = await db.execute<ForeignKey>(sql`
    select relname as table, conname as name, pg_get_constraintdef(pg_constraint.oid) as definition
    from pg_constraint join pg_class on pg_class.oid = conrelid
    where ${inThisSchema} and contype = 'f' and conparentid = 0 and relname in ${tables}`);
  return [...rows];
}

import { sql } from "drizzle-orm";

/**
 * Copies every table, and returns a function that puts the copies back. Without it, the first
 * mutated call that signs its caller out or deletes its case would blunt all that follow.
 */
export async function takeSnapshot(db) {
  const tables = await db.execute(
    sql`select quote_ident(tablename) as name from pg_tables where schemaname = 'public'`,
  );
  const forEach = (statement) => tables.map(({ name }) => statement(name)).join("\n");
  await db.execute(
    sql.raw(`
      create schema snapshot;
      ${forEach((name) => `create table snapshot.${name} as table ${name};`)}
      create function snapshot.restore() returns void language plpgsql
      -- Turns off foreign keys, and the trigger that guards the audit log.
      set session_replication_role = replica as $$ begin
        perform pg_advisory_xact_lock(hashtextextended('search index', 0));
        ${forEach(
          (name) => `delete from ${name};
            insert into ${name} overriding system value table snapshot.${name} on conflict do nothing;`,
        )}
      end $$`),
  );
  const restore = () => db.execute(sql`select snapshot.restore()`);
  // It can deadlock with what the server does in the background.
  return () => restore().catch(restore);
}

import { fileURLToPath } from "node:url";
import { sql } from "drizzle-orm";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { connectDatabase } from "./connect.ts";

// The server's build keeps the migrations at this same place relative to its bundle.
const migrationsFolder = fileURLToPath(new URL("../migrations", import.meta.url));

/**
 * Applies the missing migrations, all or none. Drizzle's own migrator takes no lock, so servers
 * that start together would race. The lock is the transaction's, which PgBouncer can pass on.
 */
export async function migrate(url: string): Promise<void> {
  const migrations = readMigrationFiles({ migrationsFolder });
  const { db, close } = connectDatabase(url, { max: 1 });
  try {
    await db.transaction(async (tx) => {
      await tx.execute(sql`select pg_advisory_xact_lock(hashtext('fieldcase migrations'))`);
      await tx.execute(sql`create table if not exists migrations (
        written_at bigint primary key,
        hash text not null,
        applied_at timestamptz not null default now()
      )`);
      const rows = await tx.execute(sql`select written_at from migrations`);
      const applied = new Set(rows.map((row) => Number(row.written_at)));
      const missing = migrations.filter(({ folderMillis }) => !applied.has(folderMillis));
      if (applied.size > migrations.length - missing.length) {
        throw new Error("The database was written by a newer Fieldcase. Upgrade this program.");
      }
      for (const { sql: statements, folderMillis, hash } of missing) {
        for (const statement of statements) await tx.execute(sql.raw(statement));
        await tx.execute(sql`insert into migrations values (${folderMillis}, ${hash})`);
      }
    });
  } finally {
    await close();
  }
}

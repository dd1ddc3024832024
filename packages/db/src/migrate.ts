import { fileURLToPath } from "node:url";
import { sql } from "drizzle-orm";
import { type MigrationMeta, readMigrationFiles } from "drizzle-orm/migrator";
import { connectDatabase, type Database } from "./connect.ts";

// The server's build keeps the migrations at this same place relative to its bundle.
const migrationsFolder = fileURLToPath(new URL("../migrations", import.meta.url));

export type Migration = MigrationMeta;

/** A migration is known by the time at which it was written. `hash` is the SHA-256 of its file. */
export type AppliedMigration = { writtenAt: number; hash: string };

/** Those of this program, oldest first. */
export function knownMigrations(): Migration[] {
  return readMigrationFiles({ migrationsFolder });
}

/** Applies the missing migrations, all or none. */
export async function migrate(url: string, migrations = knownMigrations()): Promise<void> {
  const { db, close } = connectDatabase(url, { max: 1 });
  try {
    await db.transaction(async (tx) => {
      await lockMigrations(tx);
      await applyMigrations(tx, migrations);
    });
  } finally {
    await close();
  }
}

/**
 * Drizzle's own migrator takes no lock, so servers that start together would race. The lock is the
 * transaction's, which PgBouncer can pass on.
 */
export async function lockMigrations(tx: Database): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext('fieldcase migrations'))`);
}

export async function applyMigrations(tx: Database, migrations: Migration[]): Promise<void> {
  await tx.execute(sql`create table if not exists migrations (
    written_at bigint primary key,
    hash text not null,
    applied_at timestamptz not null default now()
  )`);
  const applied = new Set((await appliedMigrations(tx)).map(({ writtenAt }) => writtenAt));
  const missing = migrations.filter(({ folderMillis }) => !applied.has(folderMillis));
  if (applied.size > migrations.length - missing.length) {
    throw new Error("The database was written by a newer Fieldcase. Upgrade this program.");
  }
  // Waits for a backup under way, under whose snapshot a rewritten table would look empty.
  if (missing.length > 0) await tx.execute(sql`lock table migrations in access exclusive mode`);
  for (const { sql: statements, folderMillis, hash } of missing) {
    for (const statement of statements) await tx.execute(sql.raw(statement));
    await tx.execute(sql`insert into migrations values (${folderMillis}, ${hash})`);
  }
}

export async function appliedMigrations(db: Database): Promise<AppliedMigration[]> {
  const rows = await db.execute<{ written_at: string; hash: string }>(
    sql`select written_at, hash from migrations order by written_at`,
  );
  return rows.map(({ written_at, hash }) => ({ writtenAt: Number(written_at), hash }));
}

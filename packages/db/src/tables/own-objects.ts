import { setTimeout as pause } from "node:timers/promises";
import { type SQL, sql } from "drizzle-orm";
import { PostgresError } from "postgres";
import type { Database } from "../connect.ts";
import { knownMigrations } from "../migrate.ts";
import { listTables } from "./catalogue.ts";

// An operator may keep other things in the same schema. Fieldcase's are those that a migration makes.

function namesOf(kind: string): string[] {
  const creation = new RegExp(
    `^CREATE (?:OR REPLACE |UNLOGGED )?${kind} (?:"public"\\.)?"(\\w+)"`,
    "gim",
  );
  const text = knownMigrations().flatMap((migration) => migration.sql);
  return [...text.join("\n").matchAll(creation)].map(([, name]) => String(name));
}

function listed(names: string[]): SQL {
  return sql.join(names.map(sql.identifier), sql`, `);
}

export async function ownTables(db: Database): Promise<string[]> {
  const own = namesOf("TABLE");
  return (await listTables(db)).map(({ name }) => name).filter((name) => own.includes(name));
}

/**
 * Keeps everybody else out until the transaction ends. A running server takes its locks in another
 * order, so this lets go and tries again before PostgreSQL would end one of them as a deadlock.
 */
export async function lockOwnTables(tx: Database): Promise<void> {
  const tables = listed(["migrations", ...(await ownTables(tx))]);
  for (let tries = 1; ; tries++) {
    try {
      return await tx.transaction(async (attempt) => {
        await attempt.execute(sql`set local lock_timeout = 100`);
        await attempt.execute(sql`lock table ${tables} in access exclusive mode`);
        await attempt.execute(sql`set local lock_timeout = 0`);
      });
    } catch (error) {
      const cause = error instanceof Error && error.cause;
      if (!(cause instanceof PostgresError && /^(55P03|40P01)$/.test(cause.code))) throw error;
      if (tries === 300) throw new Error("Something else keeps the database busy. Stop it first.");
      await pause(100);
    }
  }
}

/** Leaves the database as it was before its first migration. */
export async function dropOwnObjects(tx: Database): Promise<void> {
  for (const kind of ["VIEW", "FUNCTION", "TABLE", "SEQUENCE", "TYPE"]) {
    const names = kind === "TABLE" ? ["migrations", ...namesOf(kind)] : namesOf(kind);
    // A function takes its triggers along. An operator's view of a table must not go that way.
    const reach = kind === "FUNCTION" ? sql`cascade` : sql``;
    if (names.length === 0) continue;
    await tx.execute(sql`drop ${sql.raw(kind)} if exists ${listed(names)} ${reach}`);
  }
}

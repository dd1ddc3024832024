import { type Database, ownTables } from "@fieldcase/db";
import { type SQL, sql } from "drizzle-orm";

/** What a server writes before anybody has an account. Any other row, in any table, is data. */
const notData: Record<string, SQL> = {
  account_links: sql`purpose = 'setup'`,
  apps: sql`client_id = 'fieldcase-field'`,
  app_tokens: sql`true`,
  app_usage: sql`true`,
  audit_events: sql`action = 'backup.made'`,
  dpop_nonces: sql`true`,
  dpop_proofs: sql`true`,
  feed_epoch: sql`true`,
  guess_counts: sql`true`,
  index_progress: sql`true`,
};

export async function requireEmpty(db: Database): Promise<void> {
  const filled: string[] = [];
  for (const table of await ownTables(db)) {
    const rows = await db.execute(
      sql`select from ${sql.identifier(table)} where not (${notData[table] ?? sql`false`}) limit 1`,
    );
    if (rows.length > 0) filled.push(table);
  }
  if (filled.length === 0) return;
  const telling = filled.filter((table) => /^(users|cases|configurations|apps)$/.test(table));
  throw new Error(
    `This database already holds data (${(telling.length > 0 ? telling : filled).join(", ")}), and a restore never overwrites any. Name a new --data-dir, or an empty database in DATABASE_URL.`,
  );
}

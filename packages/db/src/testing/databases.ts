import { randomBytes } from "node:crypto";
import { sql } from "drizzle-orm";
import { connectDatabase } from "../connect.ts";

export interface TestDatabase {
  url: string;
  drop(): Promise<void>;
}

/** A migrated, empty database of the caller's own, copied from the test run's template. */
export async function createTestDatabase(): Promise<TestDatabase> {
  const { FIELDCASE_TEST_CLUSTER: cluster, FIELDCASE_TEST_TEMPLATE: template } = process.env;
  if (!cluster || !template) {
    throw new Error('Only tests of the "database" project in vitest.config.ts have a database.');
  }
  return createDatabase(cluster, template);
}

export async function createDatabase(cluster: string, template: string): Promise<TestDatabase> {
  const name = `fieldcase_test_${randomBytes(8).toString("hex")}`;
  await execute(cluster, `create database ${name} template ${template} strategy file_copy`);
  const url = new URL(cluster);
  url.pathname = name;
  return {
    url: url.href,
    drop: () => execute(cluster, `drop database if exists ${name} with (force)`),
  };
}

export async function execute(url: string, statement: string): Promise<void> {
  const { db, close } = connectDatabase(url, { max: 1 });
  await db.execute(sql.raw(statement)).finally(close);
}

import { sql } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { connectDatabase } from "./connect.ts";
import { migrate } from "./migrate.ts";
import { createDatabase, createTestDatabase, type TestDatabase } from "./testing/databases.ts";

function connect({ url, drop }: TestDatabase) {
  const { db, close } = connectDatabase(url);
  onTestFinished(() => close().then(drop));
  return { url, db };
}

test("servers that start together apply each migration once", async () => {
  const migrated = connect(await createTestDatabase());
  const empty = connect(
    await createDatabase(process.env.FIELDCASE_TEST_CLUSTER ?? "", "template0"),
  );
  await Promise.all(Array.from({ length: 6 }, () => migrate(empty.url)));
  const hashes = sql`select hash from migrations order by written_at`;
  expect([...(await empty.db.execute(hashes))]).toEqual([...(await migrated.db.execute(hashes))]);
});

test("an older program refuses a newer database", async () => {
  const { url, db } = connect(await createTestDatabase());
  await db.execute(sql`insert into migrations values (99999999999999, 'from the future')`);
  await expect(migrate(url)).rejects.toThrow("written by a newer Fieldcase");
});

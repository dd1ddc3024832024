import { sql } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { connectDatabase } from "../connect.ts";
import { createTestDatabase } from "../testing/databases.ts";
import { listTables } from "./catalogue.ts";
import { dropOwnObjects, ownTables } from "./own-objects.ts";

test("all that the migrations make is known as Fieldcase's own", async () => {
  const { url, drop } = await createTestDatabase();
  const { db, close } = connectDatabase(url);
  onTestFinished(() => close().then(drop));
  expect(await ownTables(db)).toEqual((await listTables(db)).map(({ name }) => name));

  await dropOwnObjects(db);
  const left = await db.execute(sql`select pg_describe_object(classid, objid, 0) from pg_depend
    where refclassid = 'pg_namespace'::regclass and refobjid = 'public'::regnamespace`);
  expect([...left]).toEqual([]);
});

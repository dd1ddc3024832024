import { expect, onTestFinished, test } from "vitest";
import { inspectDatabase, requireSupported } from "./inspect.ts";
import { createTestDatabase, execute } from "./testing/databases.ts";

test("a database that is reached directly keeps its URL, and so its prepared statements", async () => {
  const { url, drop } = await createTestDatabase();
  onTestFinished(drop);
  expect(await inspectDatabase(url)).toBe(url);
});

test("a database that is not UTF-8 is refused by name", async () => {
  const { url, drop } = await createTestDatabase();
  const name = new URL(url).pathname.slice(1);
  await drop();
  onTestFinished(drop);
  await execute(
    String(process.env.FIELDCASE_TEST_CLUSTER),
    `create database ${name} template template0 encoding 'LATIN1' locale_provider libc locale 'C'`,
  );
  await expect(inspectDatabase(url)).rejects.toThrow("its encoding is LATIN1");
});

test("PostgreSQL 15 is the oldest that is taken", () => {
  expect(() => requireSupported({ version: 15, encoding: "UTF8" })).not.toThrow();
  expect(() => requireSupported({ version: 14, encoding: "UTF8" })).toThrow(/PostgreSQL 14.*15/);
});

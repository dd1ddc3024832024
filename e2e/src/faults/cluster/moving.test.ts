import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startPgBouncer } from "../machines/pgbouncer.ts";
import { Server } from "../machines/server.ts";
import { startPrimary } from "../machines/system-postgres.ts";

const dataSet = join(
  import.meta.dirname,
  "../../../../packages/api/test/backup/data-sets/0.1.0/backup.tar.gz",
);

/** The checksums of the images, and of the tables that a restore leaves as they are. */
function lasting(file: string): string[] {
  const sums = execFileSync("tar", ["xzOf", file, "SHA256SUMS"], { encoding: "utf8" }).split("\n");
  const kept =
    / (images|tables\/(revisions|held_edits|editions|users|case_terms|case_positions))\//;
  return sums.filter((line) => kept.test(line));
}

test("data moves from the embedded PostgreSQL to the system's, through PgBouncer", async () => {
  const laptop = new Server();
  const [first, second] = ["first", "second"].map((name) => join(laptop.site.folder, name));
  await laptop.command(["restore", dataSet]);
  await laptop.command(["backup", first]);

  const bouncer = await startPgBouncer(await startPrimary());
  const external = await new Server({ DATABASE_URL: bouncer.url }).start();
  const counts = { users: 4, cases: 4, images: 2, authenticators: 1 };
  expect(await external.command(["restore", first])).toMatchObject(counts);
  expect(await external.command(["backup", second])).toMatchObject(counts);
  expect(lasting(first)).toHaveLength(12);
  expect(lasting(second)).toEqual(lasting(first));
});

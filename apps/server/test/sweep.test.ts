import { connectDatabase, guessCounts, openEmbeddedPostgres } from "@fieldcase/db";
import { expect, test } from "vitest";
import { Site } from "./program.ts";

test("the sweep command says what it removed, and serve sweeps by itself", async () => {
  const site = new Site();
  expect((await site.run(["sweep"])).stdout).toBe("There was nothing to remove.\n");
  const postgres = await openEmbeddedPostgres(site.dataDir);
  const { db, close } = connectDatabase(postgres.url);
  const addDeadRow = () =>
    db.insert(guessCounts).values({ key: "old", guesses: 1, expiresAt: new Date(0) });
  try {
    await addDeadRow();
    expect(await site.run(["sweep"])).toMatchObject({
      code: 0,
      stdout: "Removed guess counts: 1\n",
    });

    await addDeadRow();
    const server = await site.serve();
    await expect.poll(() => db.$count(guessCounts), { timeout: 30_000 }).toBe(0);
    server.child.kill("SIGTERM");
    expect((await server.ended).code).toBe(0);
  } finally {
    await close();
    await postgres.close();
  }
});

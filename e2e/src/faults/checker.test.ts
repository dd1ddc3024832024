import { expect, test } from "vitest";
import { ask } from "./load/sql.ts";
import { startLoad } from "./load/start-load.ts";
import { embeddedUrl } from "./machines/postmaster.ts";
import { Server } from "./machines/server.ts";

test("the checker notices a lost edit, a lost photo, a write applied twice and a bare 503", async () => {
  const server = await new Server().start();
  const load = await startLoad(server, { database: embeddedUrl(server.site.dataDir) });
  await load.stop();
  const answerTo = (kind) => load.ledger.writes.findLast((write) => write.kind === kind).answer;
  const [created, photo] = [answerTo("create").case, answerTo("photo")];

  await ask(
    load.database,
    `update cases set data = '{"name": "older", "marks": []}' where id = '${created.id}';
     delete from images where id = '${photo.id}';
     delete from idempotency_keys where ctid = (
       select ctid from idempotency_keys order by created_at limit 1)`,
  );
  load.ledger.setbacks.push({ status: 503 });

  const cases = load.ledger.countFrom(0).created;
  expect(await load.faults()).toEqual(
    expect.arrayContaining([
      expect.stringContaining(`latest: after 1 writes ${created.id}`),
      expect.stringContaining(`lost: /api/v1/images/${photo.id} answers 404`),
      expect.stringContaining("repeat: a create was answered"),
      `count: ${cases + 1} cases, not ${cases}`,
      'failure: {"status":503}',
    ]),
  );
});

import { findable, termsOfCase } from "@fieldcase/core";
import { casePositions, cases, caseTerms, configurations } from "@fieldcase/db";
import { eq, inArray, sql } from "drizzle-orm";
import { editionOf, loadQuestionnaire } from "../configurations/questionnaire.ts";
import { transact } from "../database/transact.ts";
import type { Services } from "../services.ts";
import { type Backlog, queueChanges, readBacklog, takeFromQueue } from "./index-queue.ts";

/** Queues what has changed, indexes one batch, and says what still waits. */
export function indexBatch(services: Services): Promise<Backlog | undefined> {
  // One at a time in this process, so that waiting searches do not use up the pool.
  return services.turns.take("search index", () =>
    transact(services, async (tx) => {
      // And one at a time among servers. A crash loses a batch whole, with its place in the queue.
      await tx.db.execute(sql`select
        pg_advisory_xact_lock(hashtextextended('search index', 0)),
        set_config('synchronous_commit', 'off', true)`);
      await queueChanges(tx);
      await indexCases(tx, await takeFromQueue(tx));
      return readBacklog(tx);
    }),
  );
}

async function indexCases(tx: Services, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  const { id, code, name, configuration, edition, editedRevision: revision, data } = cases;
  const rows = await tx.db
    .select({ id, code, name, configuration, edition, revision, data, stamp: configurations.stamp })
    .from(cases)
    .innerJoin(configurations, eq(configurations.code, cases.configuration))
    .where(inArray(cases.id, ids));

  const entries = [];
  const positions = [];
  for (const row of rows) {
    const questionnaire = await loadQuestionnaire(tx, row.configuration, row.stamp);
    const { answers, position } = findable(editionOf(questionnaire, row.edition).fields, row.data);
    const lines = termsOfCase({ ...row, answers }).join("\n");
    // Past PostgreSQL's own parser, which knows few scripts and depends on the server's locale.
    const terms = sql`array_to_tsvector(string_to_array(${lines}, chr(10)))`;
    entries.push({ caseId: row.id, revision: row.revision, terms });
    if (position) positions.push({ caseId: row.id, ...position });
  }

  await tx.db.delete(caseTerms).where(inArray(caseTerms.caseId, ids));
  await tx.db.delete(casePositions).where(inArray(casePositions.caseId, ids));
  if (entries.length > 0) await tx.db.insert(caseTerms).values(entries);
  if (positions.length > 0) await tx.db.insert(casePositions).values(positions);
}

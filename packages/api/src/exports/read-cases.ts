import { contentInEdition, type ExportedCase, type ExportForm } from "@fieldcase/core";
import { cases } from "@fieldcase/db";
import { inArray } from "drizzle-orm";
import type { Context } from "../callers/caller.ts";
import { requireStillSignedIn } from "../callers/still-signed-in.ts";
import { knownContentAt } from "../revisions/history.ts";
import type { Entry, Roster } from "./roster.ts";

export type Batches = AsyncIterable<ExportedCase[]>;

const batchLimit = { cases: 100, bytes: 1024 * 1024 };

/** The roster's cases in the newest edition. Nothing is read before the last batch has been taken. */
export async function* readCases(ctx: Context, form: ExportForm, roster: Roster): Batches {
  let batch: Entry[] = [];
  let bytes = 0;
  for await (const entry of roster.entries) {
    batch.push(entry);
    bytes += entry.size;
    if (batch.length < batchLimit.cases && bytes < batchLimit.bytes) continue;
    yield await readBatch(ctx, form, batch);
    [batch, bytes] = [[], 0];
  }
  if (batch.length > 0) yield await readBatch(ctx, form, batch);
}

async function readBatch(ctx: Context, form: ExportForm, batch: Entry[]): Promise<ExportedCase[]> {
  await requireStillSignedIn(ctx);
  const { id, revision, edition, data, retired } = cases;
  const rows = await ctx.db
    .select({ id, revision, edition, data, retired })
    .from(cases)
    .where(
      inArray(
        id,
        batch.map((entry) => entry.id),
      ),
    );
  const latestOf = new Map(rows.map((row) => [row.id, row]));
  const exported: ExportedCase[] = [];
  for (const { size: _, ...facts } of batch) {
    const latest = latestOf.get(facts.id);
    if (!latest) throw new Error(`Case ${facts.id} vanished during an export.`);
    const content = await knownContentAt(ctx, latest, facts.revision);
    exported.push({ ...facts, ...contentInEdition(form.editions, content, form.newest.edition) });
  }
  return exported;
}

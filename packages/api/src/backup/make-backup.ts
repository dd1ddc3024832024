import {
  appliedMigrations,
  copyOut,
  listTables,
  prepareToCopy,
  readSequences,
} from "@fieldcase/db";
import { sql } from "drizzle-orm";
import { type AuditContext, audit } from "../audit/audit.ts";
import { readConsistently } from "../database/transact.ts";
import type { Services } from "../services.ts";
import { Spool } from "../storage/spool.ts";
import { addImages, type ImageFaults, noteImages } from "./add-images.ts";
import { type Contents, countContents } from "./contents.ts";
import { entryNames, type Manifest, manifestName } from "./format.ts";
import { type AddEntry, type Bytes, writeArchive } from "./write-archive.ts";

export type BackupReport = Contents & ImageFaults & { madeAt: string };

/** A tar needs each entry's size first, so a table goes in pieces that fit in memory. */
const pieceBytes = 4 * 2 ** 20;

/** Writes the database as of one moment, and the images that it had then. It holds up no write. */
export async function makeBackup(
  ctx: AuditContext,
  { release, write }: { release: string; write: (bytes: Bytes) => Promise<unknown> },
): Promise<BackupReport> {
  const now = ctx.clock.now();
  const madeAt = now.toISOString();
  await using spool = await Spool.open();
  const report = await writeArchive(now, write, async (add) => {
    const { contents, images } = await readConsistently(ctx, async (tx) => {
      await prepareToCopy(tx.db);
      // Before the first query, which takes the snapshot: no migration may run from here on.
      await tx.db.execute(sql`lock table migrations in access share mode`);
      await addDatabase(tx, add, { release, madeAt });
      return { contents: await countContents(tx), images: await noteImages(tx, spool) };
    });
    // After the transaction, which would keep PostgreSQL from cleaning up for hours.
    const faults = await addImages(ctx, add, images);
    return { madeAt, ...contents, images: contents.images - faults.missingImages, ...faults };
  });
  const { users, cases, images } = report;
  await audit(ctx, "backup.made", { detail: { users, cases, images } });
  return report;
}

async function addDatabase(
  { db }: Services,
  add: AddEntry,
  origin: Pick<Manifest, "release" | "madeAt">,
): Promise<void> {
  const manifest: Manifest = {
    format: "fieldcase-backup",
    formatVersion: 1,
    ...origin,
    migrations: await appliedMigrations(db),
    tables: await listTables(db),
    sequences: await readSequences(db),
  };
  await add(manifestName, Buffer.from(`${JSON.stringify(manifest, null, 2)}\n`));
  for (const table of manifest.tables) {
    let count = 0;
    for await (const piece of inPieces(await copyOut(db, table))) {
      await add(entryNames.rows(table.name, ++count), piece);
    }
  }
}

/** Each piece ends with a row. COPY escapes the line breaks inside one. */
async function* inPieces(rows: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of rows) {
    size += chunk.length;
    const end = size < pieceBytes ? 0 : chunk.lastIndexOf("\n") + 1;
    if (end > 0) {
      yield Buffer.concat([...chunks, chunk.subarray(0, end)]);
      [chunks, size] = [[], chunk.length - end];
    }
    chunks.push(chunk.subarray(end));
  }
  if (size > 0) yield Buffer.concat(chunks);
}

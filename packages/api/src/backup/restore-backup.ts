import { Readable } from "node:stream";
import { isDeepStrictEqual } from "node:util";
import {
  applyMigrations,
  copyIn,
  dropOwnObjects,
  knownMigrations,
  lockMigrations,
  lockOwnTables,
  ownTables,
  prepareToCopy,
  refill,
  setSequences,
  totpSecrets,
} from "@fieldcase/db";
import { isNotNull, sql } from "drizzle-orm";
import { type AuditContext, audit } from "../audit/audit.ts";
import { transact } from "../database/transact.ts";
import type { Services } from "../services.ts";
import { unseal } from "../totp/sealed-secret.ts";
import { type Contents, countContents } from "./contents.ts";
import { openArchive } from "./read-archive.ts";
import { requireEmpty } from "./require-empty.ts";
import { endWorkUnderWay, signEverybodyOut, startNewEpoch, withdrawImages } from "./start-anew.ts";
import { damaged } from "./unusable.ts";
import type { VerifiedBackup } from "./verify-backup.ts";

export type RestoreReport = Contents & {
  madeAt: string;
  signedOut: boolean;
  missingImages: number;
  /** Sealed under another secret key than this installation's. */
  unreadableAuthenticators: number;
  /** Somebody else's tables from the same schema, which stay in the file. */
  skippedTables: string[];
};

type Options = { keepSignIns?: boolean; signal?: AbortSignal };

/**
 * One transaction, so that a failure leaves the database empty. It leaves image files, which the
 * next attempt replaces: removing them could hit a store that the old server still uses.
 */
export async function restoreBackup(
  ctx: AuditContext,
  backup: VerifiedBackup,
  { keepSignIns = false, signal }: Options = {},
): Promise<RestoreReport> {
  const { madeAt } = backup.manifest;
  // Once without the locks as well, so that a refusal does not hold up a server at work.
  await requireEmpty(ctx.db);
  requireSoundClock(ctx, madeAt);
  return transact(ctx, async (tx) => {
    await prepareToCopy(tx.db);
    await lockMigrations(tx.db);
    await lockOwnTables(tx.db);
    await requireEmpty(tx.db);

    await dropOwnObjects(tx.db);
    await applyMigrations(tx.db, backup.migrations);
    const { missing, skippedTables } = await load(tx, backup, signal);
    await applyMigrations(tx.db, knownMigrations());

    await startNewEpoch(tx, new Date(madeAt));
    await endWorkUnderWay(tx);
    await withdrawImages(tx, missing);
    if (!keepSignIns) await signEverybodyOut(tx);
    const facts = { madeAt, signedOut: !keepSignIns, missingImages: missing.length };
    await audit(tx, "backup.restored", { detail: facts });
    for (const table of await ownTables(tx.db)) {
      await tx.db.execute(sql`analyze ${sql.identifier(table)}`);
    }
    signal?.throwIfAborted();
    const unreadableAuthenticators = await countUnreadable(tx);
    return { ...facts, ...(await countContents(tx)), unreadableAuthenticators, skippedTables };
  });
}

function requireSoundClock({ clock }: Services, madeAt: string): void {
  const now = clock.now();
  if (now >= new Date(madeAt)) return;
  throw new Error(
    `The backup was made at ${madeAt}, and this machine's clock says ${now.toISOString()}. Set the clock, as new revision numbers are taken from it.`,
  );
}

async function load(
  { db, imageStore }: Services,
  { file, manifest }: VerifiedBackup,
  signal: AbortSignal | undefined,
): Promise<{ missing: string[]; skippedTables: string[] }> {
  await using archive = await openArchive(file);
  if (!isDeepStrictEqual(archive.manifest, manifest)) throw damaged(file, "it has just changed");
  const own = await ownTables(db);
  const tables = new Map(manifest.tables.map((table) => [table.name, table]));
  const lacking = own.find((name) => !tables.has(name));
  if (lacking) throw damaged(file, `it lacks the table ${lacking}`);

  const missing: string[] = [];
  await refill(db, own, async () => {
    for await (const entry of archive.entries) {
      signal?.throwIfAborted();
      if (entry.kind === "missing") missing.push(entry.imageId);
      else if (entry.kind === "file") {
        const bytes = Readable.from(entry.bytes, { objectMode: false });
        await imageStore.files.write(entry.key, { size: entry.size, bytes });
      } else {
        const table = tables.get(entry.table);
        if (table && own.includes(table.name)) await copyIn(db, table, entry.bytes);
      }
    }
  });
  await setSequences(db, manifest.sequences);
  return { missing, skippedTables: [...tables.keys()].filter((name) => !own.includes(name)) };
}

async function countUnreadable({ db, settings: { secretKey } }: Services): Promise<number> {
  const rows = await db.select().from(totpSecrets).where(isNotNull(totpSecrets.confirmedAt));
  return rows.filter((row) => !secretKey || !unseal(secretKey, row.userId, row.sealed)).length;
}

import { stat } from "node:fs/promises";
import { knownMigrations, type Migration } from "@fieldcase/db";
import { codeOf } from "../storage/file-store.ts";
import type { Manifest } from "./format.ts";
import { openArchive } from "./read-archive.ts";
import { madeByNewer, UnusableBackup } from "./unusable.ts";

export type VerifiedBackup = {
  file: string;
  manifest: Manifest;
  /** Those that make the tables as the backup has them. */
  migrations: Migration[];
};

/** Reads the whole file and changes nothing. */
export async function verifyBackup(file: string, signal?: AbortSignal): Promise<VerifiedBackup> {
  const found = await stat(file).catch((error) => {
    throw codeOf(error) === "ENOENT" ? new UnusableBackup(`There is no file ${file}.`) : error;
  });
  // A pipe could not be read a second time.
  if (!found.isFile()) throw new UnusableBackup(`${file} is not a regular file.`);

  await using archive = await openArchive(file);
  for await (const _ of archive.entries) signal?.throwIfAborted();
  const { manifest } = archive;
  const migrations = knownMigrations().filter(({ folderMillis }) =>
    manifest.migrations.some(({ writtenAt }) => writtenAt === folderMillis),
  );
  if (migrations.length < manifest.migrations.length) throw madeByNewer(file, manifest.release);
  return { file, manifest, migrations };
}

import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openEmbeddedPostgres } from "@fieldcase/db";
import { onTestFinished } from "vitest";
import { embeddedCluster } from "./postmaster.ts";

export type ExternalPostgres = { url: string; cluster: string; restart(): Promise<unknown> };

/** Runs on the embedded binaries, but the servers know only its URL, and cannot restart it. */
export async function startExternalPostgres(): Promise<ExternalPostgres> {
  const folder = await mkdtemp(join(tmpdir(), "fieldcase-external-"));
  const postgres = await openEmbeddedPostgres(folder);
  onTestFinished(async () => {
    await postgres.close();
    await rm(folder, { recursive: true });
  });
  return { url: postgres.url, cluster: embeddedCluster(folder), restart: postgres.revive };
}

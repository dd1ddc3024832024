import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdtemp, readdir, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { failure } from "./failure.ts";
import type { Layout } from "./layout.ts";
import type { Runner } from "./runner.ts";

export const SUPERUSER = "fieldcase";
const DRAFT_PREFIX = "draft-";

/** Builds the cluster under another name and renames it, so that a half-made one is never used. */
export async function createCluster(layout: Layout, runner: Runner): Promise<void> {
  const draft = await mkdtemp(join(layout.root, DRAFT_PREFIX));
  const password = randomBytes(24).toString("hex");
  await writeFile(layout.password, password, { mode: 0o600, flush: true });
  runner.own(draft);
  runner.own(layout.password);
  const initdb = runner.spawn("initdb", [
    `--pgdata=${draft}`,
    `--username=${SUPERUSER}`,
    `--pwfile=${layout.password}`,
    "--auth=scram-sha-256",
    "--encoding=UTF8",
    "--locale=C",
    "--locale-provider=builtin",
    "--builtin-locale=C.UTF-8",
  ]);
  const [status] = await once(initdb, "exit");
  if (status !== 0) throw failure(layout, "could not be set up");
  await rename(draft, layout.cluster);
}

export async function removeDrafts(layout: Layout): Promise<void> {
  const drafts = (await readdir(layout.root)).filter((name) => name.startsWith(DRAFT_PREFIX));
  // An orphaned initdb may still be writing to one. What is left goes at the next start.
  await Promise.allSettled(drafts.map((name) => rm(join(layout.root, name), { recursive: true })));
}

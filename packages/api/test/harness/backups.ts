import { hash } from "node:crypto";
import { mkdtempSync } from "node:fs";
import { rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import manifest from "../../../../package.json" with { type: "json" };
import { makeBackup, operatorContext, restoreBackup, verifyBackup } from "../../src/index.ts";
import { casePath } from "./clients.ts";
import { succeeded } from "./http.ts";
import { startServer } from "./server.ts";

export { startS3 } from "./s3.ts";

export const release = manifest.version;

export function scratchFile(name = "backup.tar.gz") {
  const folder = mkdtempSync(join(tmpdir(), "fieldcase-backup-"));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return join(folder, name);
}

export async function backUp({ services }) {
  const file = scratchFile();
  const write = (bytes) => writeFile(file, bytes);
  return { file, ...(await makeBackup(operatorContext(services), { release, write })) };
}

export async function restore({ services }, { file }, options = {}) {
  return restoreBackup(operatorContext(services), await verifyBackup(file), options);
}

/** A running server that nobody has used yet. */
export const emptyServer = (options = {}) => startServer({ ...options, app: null });

/** Another machine, a minute after the backup or at `now`. It knows the lost server's app. */
export async function restoredServer(lost, backup, { keepSignIns = true, ...options } = {}) {
  const now = new Date(Date.parse(backup.madeAt) + 60_000);
  const server = await emptyServer({ now, settings: lost.settings, ...options });
  const report = await restore(server, backup, { keepSignIns });
  server.app = { ...lost.app, appToken: await server.appToken(lost.app) };
  return Object.assign(server, { report });
}

/** The text of a JSON answer, or the hash of any other. */
export async function readPath(client, path) {
  const answer = await client.get(path);
  succeeded(answer);
  return answer.body ? answer.text : hash("sha256", answer.bytes);
}

/** By path, all that a reviewer can read of the questionnaires and the cases outside the trash. */
export async function readEverything(reviewer) {
  const answers = {};
  async function read(path) {
    answers[path] ??= await readPath(reviewer, path);
    return answers[path].startsWith("{") && JSON.parse(answers[path]);
  }
  await read("/configurations");
  for (const { case: found } of (await reviewer.follow()).changes) {
    if (!found) continue;
    const { missingImages } = (await read(casePath(found))).case;
    await read(casePath(found, "/people"));
    await read(casePath(found, "/held-edits"));
    for (const { revision } of (await read(casePath(found, "/revisions?limit=1000"))).revisions) {
      const then = (await read(casePath(found, `/revisions/${revision}`))).case;
      await read(`/configurations/${then.configuration}/${then.edition}`);
      const { photo } = then.data;
      if (!photo || missingImages?.includes(photo)) continue;
      for (const size of ["", "?size=thumb", "?size=large"]) await read(`/images/${photo}${size}`);
    }
  }
  return answers;
}

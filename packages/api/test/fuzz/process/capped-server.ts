import { once } from "node:events";
import { mkdtemp, rm, symlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import { secretKey } from "../../harness/accounts.ts";
import { startCapped } from "./capped-process.ts";

const program = new URL("../../../../../apps/server/src/main.ts", import.meta.url);

/** `fieldcase serve` on loopback, on the database and the images of a harness's server. */
export async function startCappedServer({ database, imageDirectory }) {
  const dataDir = await mkdtemp(join(tmpdir(), "fieldcase-fuzz-"));
  onTestFinished(() => rm(dataDir, { recursive: true, force: true }));
  await symlink(imageDirectory, join(dataDir, "images"));
  const capped = startCapped(
    program,
    ["serve", "--port", "0", "--rate-limit", "off", "--json", "--data-dir", dataDir],
    {
      DATABASE_URL: database.url,
      FIELDCASE_SECRET_KEY: secretKey,
      FIELDCASE_LOG_LEVEL: "error",
      // So that the forwarding headers are read.
      FIELDCASE_TRUSTED_PROXIES: "127.0.0.1",
    },
  );
  const [line] = await Promise.race([
    once(createInterface(capped.child.stdout), "line"),
    capped.closed.then(() => []),
  ]);
  if (!line) throw new Error(`The server did not start: ${capped.stderr}`);
  return Object.assign(capped, { url: JSON.parse(line).url });
}

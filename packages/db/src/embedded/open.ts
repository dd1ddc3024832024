import { readFileSync } from "node:fs";
import { claim, withLock } from "./claims.ts";
import { SUPERUSER } from "./cluster.ts";
import { prepareLayout } from "./layout.ts";
import { ensurePostmaster, LOOPBACK, stopPostmaster } from "./postmaster.ts";

export interface EmbeddedPostgres {
  url: string;
  /** Starts PostgreSQL again if it has died, and returns its port, which may be a new one. */
  revive(): Promise<number>;
  /** Stops PostgreSQL, unless another process still has it open. */
  close(): Promise<void>;
}

/**
 * Opens the PostgreSQL in a data dir, creating and starting it if need be. It belongs to no one
 * process: a server and any number of commands share it, and the last to leave stops it.
 */
export async function openEmbeddedPostgres(dataDir: string): Promise<EmbeddedPostgres> {
  if (process.platform === "win32") {
    throw new Error("The embedded PostgreSQL needs Linux, macOS or WSL. Set DATABASE_URL.");
  }
  const layout = prepareLayout(dataDir);
  const use = claim(layout.useClaims);
  const close = () =>
    withLock(layout.lockClaims, async () => {
      use.release();
      if (use.others().length === 0) await stopPostmaster(layout);
    });
  const revive = () => withLock(layout.lockClaims, () => ensurePostmaster(layout));
  try {
    const port = await revive();
    const password = readFileSync(layout.password, "utf8").trim();
    const url = `postgres://${SUPERUSER}:${password}@${LOOPBACK}:${port}/postgres`;
    return { url, revive, close };
  } catch (error) {
    await close();
    throw error;
  }
}

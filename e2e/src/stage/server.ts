import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";

const bin = join(import.meta.dirname, "../../../bin/fieldcase.js");
const startLimit = 60_000;

export type Server = {
  url: string;
  dataDir: string;
  pid: number | undefined;
  /** What it printed while starting. */
  greeting: string;
  /** Runs a `fieldcase` command on this server's data. */
  command<Result>(args: string[], stdin?: string): Promise<Result>;
  stop(): Promise<void>;
};

/** The built `fieldcase serve`, on scratch data and a free port. */
export async function startServer(...flags: string[]): Promise<Server> {
  const dataDir = await mkdtemp(join(tmpdir(), "fieldcase-e2e-"));
  // A developer's own DATABASE_URL must never receive test data.
  const env = { ...process.env, DATABASE_URL: undefined, FIELDCASE_DATA_DIR: dataDir };
  const args = [bin, "serve", "--port", "0", "--rate-limit", "off", ...flags];
  const child = spawn(process.execPath, args, { env });
  const exited = once(child, "close");

  async function stop() {
    child.kill("SIGTERM");
    await exited;
    await rm(dataDir, { recursive: true, force: true });
  }

  let greeting = "";
  const ready = new Promise<string>((resolve) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        greeting += chunk;
        const url = /ready at (\S+)\n/.exec(greeting)?.[1];
        if (url) resolve(url);
      });
    }
  });
  const url = await Promise.race([ready, exited, setTimeout(startLimit, null, { ref: false })]);
  if (typeof url !== "string") {
    await stop();
    throw new Error(`fieldcase serve did not start:\n${greeting}`);
  }

  return {
    url,
    dataDir,
    pid: child.pid,
    greeting,
    stop,
    async command(command, stdin) {
      const run = promisify(execFile)(process.execPath, [bin, ...command, "--json"], { env });
      run.child.stdin?.end(stdin);
      return JSON.parse((await run).stdout);
    },
  };
}

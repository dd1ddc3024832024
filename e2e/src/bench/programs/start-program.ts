import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { interruption } from "../interruption.ts";
import { Connection } from "../load/connection.ts";

export type Program = AsyncDisposable & { url: string; pid: number };

export type Launch = {
  /** Its working directory, which also takes its log. */
  folder: string;
  name: string;
  args: string[];
  env?: Record<string, string>;
  /** Where it will answer, if it does not say so itself. */
  url?: string;
};

const startLimitMs = 180_000;
const stopLimitMs = 30_000;

/** No setting of the developer's reaches a contestant, least of all their DATABASE_URL. */
export const bareEnvironment = { PATH: process.env.PATH, NODE_ENV: "production" };

/** Runs a server on this Node, and waits until it is ready. */
export async function startProgram(launch: Launch): Promise<Program> {
  const { folder, name, args, env } = launch;
  // A file, as reading a log from a pipe would be work for the driver.
  const log = join(folder, `${name}.log`);
  const output = openSync(log, "w");
  const child = spawn(process.execPath, args, {
    cwd: folder,
    env: { ...bareEnvironment, ...env },
    // Each stops when this channel closes, so even kill -9 of the benchmark leaves no server.
    stdio: ["ignore", output, output, "ipc"],
  });
  closeSync(output);
  const exited = once(child, "exit");

  async function stop(): Promise<void> {
    child.kill("SIGTERM");
    const timer = setTimeout(() => child.kill("SIGKILL"), stopLimitMs);
    await exited;
    clearTimeout(timer);
  }

  const deadline = Date.now() + startLimitMs;
  for (;;) {
    const printed = readFileSync(log, "utf8");
    const url = launch.url ? await ifListening(launch.url) : /ready at (\S+)\n/.exec(printed)?.[1];
    if (url && child.pid) return { url, pid: child.pid, [Symbol.asyncDispose]: stop };
    const ended = child.exitCode !== null || child.signalCode !== null;
    if (ended || interruption.aborted || Date.now() > deadline) {
      await stop();
      throw new Error(`${name} did not start: ${printed.trim().slice(-1000)}`);
    }
    await sleep(50);
  }
}

async function ifListening(url: string): Promise<string | undefined> {
  using connection = await Connection.open(url).catch(() => undefined);
  return connection && url;
}

/** Arguments for Node that make another program than Fieldcase stop with the channel. */
export const stopWithBenchmark = [
  "--import",
  "data:text/javascript,process.on('disconnect', () => process.exit())",
];

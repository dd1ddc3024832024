import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createCluster, removeDrafts } from "./cluster.ts";
import { failure } from "./failure.ts";
import { type Layout, programPath } from "./layout.ts";
import { linkLibraries } from "./libraries.ts";
import { birthOf, commandLineOf } from "./processes.ts";
import { chooseRunner } from "./runner.ts";

export const LOOPBACK = "127.0.0.1";
const START_ATTEMPTS = 5;
const POLL_MS = 20;

interface PidFile {
  pid: number;
  port: number;
  ready: boolean;
}

/** The PostgreSQL that runs on this cluster now, whoever started it. */
function findPostmaster(layout: Layout): PidFile | undefined {
  const file = readPidFile(layout);
  return file && commandLineOf(file.pid)?.includes(`-D ${layout.cluster} `) ? file : undefined;
}

/** Adopts the running PostgreSQL or starts one, and returns its port. Call it under the lock. */
export async function ensurePostmaster(layout: Layout): Promise<number> {
  // The port may be taken before PostgreSQL binds it, and the backends of a killed postmaster
  // hold its shared memory for a moment, so a failed start is tried again.
  for (let attempt = 0; ; attempt++) {
    let running = findPostmaster(layout);
    for (; running && !running.ready; running = findPostmaster(layout)) await sleep(POLL_MS);
    if (running) return running.port;
    if (attempt === START_ATTEMPTS) throw failure(layout, "did not start");
    await sleep(attempt * 300);
    await start(layout);
  }
}

/** A fast shutdown: open transactions roll back, and a checkpoint is written. */
export async function stopPostmaster(layout: Layout): Promise<void> {
  const running = findPostmaster(layout);
  if (!running) return;
  const birth = birthOf(running.pid);
  process.kill(running.pid, "SIGINT");
  while (birth && birthOf(running.pid) === birth) await sleep(POLL_MS);
}

async function start(layout: Layout): Promise<void> {
  linkLibraries(programPath("postgres"));
  const runner = chooseRunner(layout);
  await removeDrafts(layout);
  if (!existsSync(layout.cluster)) await createCluster(layout, runner);
  runner.own(layout.cluster);

  // After a crash the same port lets those who still use the database reconnect.
  const port = await freePort(readPidFile(layout)?.port ?? 0).catch(() => freePort(0));
  // PostgreSQL would take a reused pid for a living postmaster. Its shared memory interlock
  // still keeps two of them off one cluster.
  rmSync(pidFilePath(layout), { force: true });
  const child = runner.spawn("postgres", [
    ...["-D", layout.cluster, "-h", LOOPBACK, "-p", String(port)],
    ...["-c", "unix_socket_directories=", "-c", "timezone=UTC", "-c", "log_checkpoints=off"],
  ]);
  await once(child, "spawn");
  child.unref();
  while (child.exitCode === null && child.signalCode === null && !findPostmaster(layout)) {
    await sleep(POLL_MS);
  }
}

function pidFilePath(layout: Layout): string {
  return join(layout.cluster, "postmaster.pid");
}

function readPidFile(layout: Layout): PidFile | undefined {
  try {
    // The order of the lines is fixed by PostgreSQL's pidfile.h.
    const lines = readFileSync(pidFilePath(layout), "utf8").split("\n");
    return { pid: Number(lines[0]), port: Number(lines[3]), ready: lines[7]?.trim() === "ready" };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

async function freePort(wanted: number): Promise<number> {
  const server = createServer().listen(wanted, LOOPBACK);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

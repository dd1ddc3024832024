import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

function readPidFile(cluster: string): { pid: number; port: number } {
  const [pid, , , port] = readFileSync(join(cluster, "postmaster.pid"), "utf8").split("\n");
  return { pid: Number(pid), port: Number(port) };
}

export function postmasterOf(cluster: string): number {
  return readPidFile(cluster).pid;
}

export function embeddedCluster(dataDir: string): string {
  return join(dataDir, "postgres/cluster");
}

export function embeddedUrl(dataDir: string): string {
  const password = readFileSync(join(dataDir, "postgres/password"), "utf8").trim();
  const { port } = readPidFile(embeddedCluster(dataDir));
  return `postgres://fieldcase:${password}@127.0.0.1:${port}/postgres`;
}

/** kill -9 of all its processes. They are stopped first, so that none reacts to another's end. */
export function killPostgres(cluster: string): void {
  const postmaster = postmasterOf(cluster);
  process.kill(postmaster, "SIGSTOP");
  const children = execFileSync("ps", ["-A", "-o", "pid=,ppid="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number))
    .flatMap(([pid, parent]) => (pid && parent === postmaster ? [pid] : []));
  for (const signal of ["SIGSTOP", "SIGKILL"]) {
    for (const pid of [...children, postmaster]) signalIfAlive(pid, signal);
  }
}

function signalIfAlive(pid: number, signal: string): void {
  try {
    process.kill(pid, signal);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ESRCH") throw error;
  }
}

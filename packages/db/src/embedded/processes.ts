import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

/**
 * A mark of when a process began, or undefined if it is not running. A pid alone proves nothing:
 * it is reused after a crash, and in a container it is the same on every start.
 */
export function birthOf(pid: number): string | undefined {
  if (process.platform !== "linux") return ps(pid, "lstart")?.replace(/\W/g, "");
  const stat = readProc(`${pid}/stat`);
  // proc_pid_stat(5): the state is the first field after the name, the start time the twentieth.
  const fields = stat?.slice(stat.lastIndexOf(")") + 2).split(" ");
  if (!fields || fields[0] === "Z") return undefined;
  return `${readProc("sys/kernel/random/boot_id")?.slice(0, 8)}-${fields[19]}`;
}

export function commandLineOf(pid: number): string | undefined {
  if (process.platform !== "linux") return ps(pid, "command");
  return readProc(`${pid}/cmdline`)?.replaceAll("\0", " ");
}

function readProc(path: string): string | undefined {
  try {
    return readFileSync(`/proc/${path}`, "utf8");
  } catch {
    return undefined;
  }
}

function ps(pid: number, column: string): string | undefined {
  const { stdout } = spawnSync("ps", ["-ww", "-o", `${column}=`, "-p", String(pid)], {
    encoding: "utf8",
    env: { PATH: process.env.PATH, TZ: "UTC", LC_ALL: "en_US.UTF-8" },
  });
  return stdout?.trim() || undefined;
}

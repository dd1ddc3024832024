import { readdirSync, readFileSync } from "node:fs";

// These read /proc, and give NaN where there is none.

/** USER_HZ is 100 on every Linux that Node runs on. */
const microsecondsPerTick = 10_000;

function readProc(path: string): string | undefined {
  try {
    return readFileSync(`/proc/${path}`, "utf8");
  } catch {
    return undefined;
  }
}

/** proc_pid_stat(5): after the name come the state, the parent and, from the twelfth, four times. */
function readStat(pid: number | string): { parent: number; ticks: number } | undefined {
  const stat = readProc(`${pid}/stat`);
  if (!stat) return undefined;
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  const ticks = fields.slice(11, 15).reduce((sum, field) => sum + Number(field), 0);
  return { parent: Number(fields[1]), ticks };
}

/** The CPU time of a process and its children, living or ended. */
export function cpuMicroseconds(pid: number): number {
  const own = readStat(pid);
  if (!own) return Number.NaN;
  const all = readdirSync("/proc").flatMap((name) => (/^\d+$/.test(name) && readStat(name)) || []);
  const children = all.filter(({ parent }) => parent === pid);
  return [own, ...children].reduce((sum, { ticks }) => sum + ticks, 0) * microsecondsPerTick;
}

export function peakResidentBytes(pid: number): number {
  return Number(/VmHWM:\s*(\d+) kB/.exec(readProc(`${pid}/status`) ?? "")?.[1]) * 1024;
}

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { constants } from "node:os";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Runs a program to its end, passing on requests to stop, and returns its exit code. */
export async function run(command, args, options) {
  const child = spawn(command, args, { stdio: "inherit", ...options });
  const forward = (signal) => child.kill(signal);
  for (const signal of STOP_SIGNALS) process.on(signal, forward);
  try {
    const [code, signal] = await once(child, "exit");
    return code ?? 128 + constants.signals[signal];
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, forward);
  }
}

let watch;

/**
 * Under `npm start` or `npx`, the pid that the user sees and kills is npm's. It cannot pass on a
 * kill -9, and the shell that it puts in between passes on nothing, so watch for their death.
 */
export function stopWithPackageManager() {
  const script = process.env.npm_lifecycle_script ?? "";
  if (watch || !/^\W?fieldcase\W?$|scripts\/start\.js/.test(script)) return;
  const launchers = () => `${process.ppid} ${parentOfShell(process.ppid)}`;
  const atStart = launchers();
  watch = setInterval(() => {
    if (launchers() === atStart) return;
    clearInterval(watch);
    process.kill(process.pid, "SIGTERM");
  }, 100).unref();
}

function parentOfShell(pid) {
  try {
    return /^\d+ \((?:sh|dash|bash)\) \S (\d+)/.exec(
      readFileSync(`/proc/${pid}/stat`, "utf8"),
    )?.[1];
  } catch {
    return undefined;
  }
}

import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { expect, onTestFinished } from "vitest";

/** In MiB. Resident memory adds buffers, threads and the picture decoder to the heap. */
export const caps = { heap: 512, resident: 1_280 };

/** Tells a hang from a slow, busy machine. It is no test of speed. */
export const deadlineMs = 120_000;

/** A Node process with a capped heap, which ends with the test. */
export function startCapped(script, args = [], env = {}) {
  // A developer's own settings must not let the fuzz reach a mail server or a bucket.
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("FIELDCASE_"));
  const child = fork(script, args, {
    execArgv: [`--max-old-space-size=${caps.heap}`],
    env: { ...Object.fromEntries(inherited), ...env },
    silent: true,
  });
  const capped = {
    child,
    stderr: "",
    closed: once(child, "close"),
    hasEnded: () => child.exitCode !== null || child.signalCode !== null,
    peak: () => peakMebibytes(child.pid),
    expectWithinCap() {
      expect(capped.hasEnded(), `It ended: ${capped.stderr.slice(-2_000)}`).toBe(false);
      expect(capped.peak(), "peak resident memory in MiB").toBeLessThan(caps.resident);
    },
  };
  child.stderr.setEncoding("utf8").on("data", (text) => {
    capped.stderr += text;
  });
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await capped.closed;
  });
  return capped;
}

/** Linux keeps the peak. Elsewhere the present size has to do. */
function peakMebibytes(pid) {
  const status = `/proc/${pid}/status`;
  const kibibytes = existsSync(status)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, "utf8"))[1]
    : execFileSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" });
  return Math.round(Number(kibibytes) / 1_024);
}

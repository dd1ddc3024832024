import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { birthOf } from "../../../packages/db/src/embedded/processes.ts";

/** The benchmark without its peers, with a temporary folder of its own. */
function bench(...args) {
  const folder = mkdtempSync(join(tmpdir(), "fieldcase-"));
  const child = spawn(
    process.execPath,
    [join(import.meta.dirname, "main.ts"), "--no-peers", ...args],
    {
      env: { ...process.env, TMPDIR: folder },
    },
  );
  const printed = { stdout: "", stderr: "" };
  child.stdout.on("data", (text) => {
    printed.stdout += text;
  });
  child.stderr.on("data", (text) => {
    printed.stderr += text;
  });
  const ended = once(child, "close").then(([code]) => ({ code, ...printed }));
  onTestFinished(async () => {
    child.kill();
    await ended;
    rmSync(folder, { recursive: true });
  });
  return { child, folder, printed, ended };
}

test("a tiny run fills every row but the peers', and leaves no data", async () => {
  const { ended, folder } = bench("--cases", "2000", "--seconds", "0.05", "--rounds", "1");
  const { code, stdout, stderr } = await ended;
  expect(code, stderr).toBe(0);

  const rows = stdout.split("\n\n")[0].split("\n").slice(2);
  const ofPeers = rows.filter((row) => /Better Auth|pouchdb-server/.test(row));
  expect(ofPeers).toEqual(Array(4).fill(expect.stringMatching(/\| \d.*not measured \(left out\)/)));
  const ratios = rows.filter((row) => /\| \d+\.\d\d +\|.*\| (met|\*\*missed\*\*) +\|$/.test(row));
  expect(ratios).toHaveLength(9);
  expect(rows.at(-1)).toContain("peak memory");
  expect(stdout).toContain("fsync on, synchronous_commit on");
  expect(readdirSync(folder)).toEqual([]);
});

test("Ctrl-C under load leaves no data and no PostgreSQL", async () => {
  const { child, ended, folder, printed } = bench("--only", "request", "--seconds", "600");
  await expect.poll(() => printed.stderr, { timeout: 300_000 }).toMatch(/Measuring|bench:/);
  const pidFile = join(folder, readdirSync(folder)[0], "postgres/cluster/postmaster.pid");
  const postmaster = Number.parseInt(readFileSync(pidFile, "utf8"), 10);
  expect(birthOf(postmaster)).toBeDefined();

  child.kill("SIGINT");
  expect(await ended).toMatchObject({ code: 130, stdout: "" });
  expect(birthOf(postmaster)).toBeUndefined();
  expect(readdirSync(folder)).toEqual([]);
});

test("a mistyped row is refused with the names of the rows", async () => {
  const { code, stderr } = await bench("--only", "uploads").ended;
  expect(code).toBe(1);
  expect(stderr).toContain('no row "uploads". It takes request, upload, merge, pull, scale.');
});

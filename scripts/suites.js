import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { tool } from "./workspace.js";

export function runVitest(filters, options) {
  return runSuite(
    (report) =>
      tool(
        [
          "vitest",
          "run",
          "--reporter=default",
          "--reporter=json",
          `--outputFile=${report}`,
          ...filters,
        ],
        options,
      ),
    (report) => ({ passed: report.numPassedTests, failed: report.numFailedTests }),
  );
}

export function runPlaywright() {
  return runSuite(
    (report) =>
      tool(["pnpm", "--filter", "@fieldcase/e2e", "run", "test", "--reporter=list,json"], {
        env: { PLAYWRIGHT_JSON_OUTPUT_FILE: report },
      }),
    ({ stats }) => ({ passed: stats.expected, failed: stats.unexpected + stats.flaky }),
  );
}

/** Prints the totals, which `.ci/run` reads from the last line, and sets the exit code. */
export function printTotals(suites) {
  const total = (key) => suites.reduce((sum, suite) => sum + suite[key], 0);
  console.log(`${total("passed")} passed, ${total("failed")} failed`);
  process.exitCode = total("failed") === 0 ? 0 : 1;
}

/** A runner that fails outside any test, or leaves no report, counts as one failure. */
async function runSuite(start, count) {
  const folder = mkdtempSync(join(tmpdir(), "fieldcase-report-"));
  const report = join(folder, "report.json");
  const code = await start(report);
  const totals = existsSync(report)
    ? count(JSON.parse(readFileSync(report, "utf8")))
    : { passed: 0, failed: 1 };
  rmSync(folder, { recursive: true });
  const interrupted = code > 128;
  if (interrupted) process.exit(code);
  return { passed: totals.passed, failed: Math.max(totals.failed, code === 0 ? 0 : 1) };
}

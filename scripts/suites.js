import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { tool } from "./workspace.js";

export function runVitest(filters) {
  return runSuite(
    (report) =>
      tool([
        "vitest",
        "run",
        "--reporter=default",
        "--reporter=json",
        `--outputFile=${report}`,
        ...filters,
      ]),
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

import { sweep as sweepOnce } from "@fieldcase/api";
import type { Command } from "commander";
import { openInstallation } from "../installation/open.ts";
import { readSettings } from "../installation/settings.ts";
import { print } from "../terminal/output.ts";
import { catchStopRequests } from "../terminal/stop.ts";

export function sweep(command: Command): void {
  command
    .description("remove dead tokens, sessions, codes and locks now, as serve does by itself")
    .action(async () => {
      const settings = readSettings(command);
      const signal = catchStopRequests();
      await using installation = await openInstallation(settings);
      const report = await sweepOnce(installation.services, { signal });
      const lines = [
        ...Object.entries(report.removed)
          .filter(([, count]) => count > 0)
          .map(([name, count]) => `Removed ${name}: ${count}`),
        ...report.failed.map((name) => `Could not sweep ${name}. The log says why.`),
        ...(signal.aborted ? ["Stopped before the end."] : []),
      ];
      print(settings, report, lines.length > 0 ? lines : ["There was nothing to remove."]);
      if (report.failed.length > 0 || signal.aborted) process.exitCode = 1;
    });
}

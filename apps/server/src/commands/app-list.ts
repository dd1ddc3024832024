import type { Command } from "commander";
import { asOperator } from "../installation/operator.ts";
import { readSettings } from "../installation/settings.ts";
import { print } from "../terminal/output.ts";

export function appList(command: Command): void {
  command
    .description("list the apps; with --json, all their settings")
    .option("--developer <name>", "only this developer's")
    .action(async (flags: { developer?: string }) => {
      const settings = readSettings(command);
      const all = await asOperator(settings, (operator) => operator.apps.list());
      const apps = all.apps.filter((app) => !flags.developer || app.developer === flags.developer);
      const lines = apps.map(({ clientId, scope, suspendedAt, name, developer }) =>
        [
          clientId,
          scope.padEnd(6),
          (suspendedAt ? "suspended" : "active").padEnd(9),
          developer ? `${name} (${developer})` : name,
        ].join("  "),
      );
      print(settings, { apps }, lines.length > 0 ? lines : ["No apps found."]);
    });
}

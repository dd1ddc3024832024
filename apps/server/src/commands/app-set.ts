import { appSettingLabels, appSettingNames } from "@fieldcase/core";
import type { Command } from "commander";
import { asOperator } from "../installation/operator.ts";
import { readSettings } from "../installation/settings.ts";
import { print } from "../terminal/output.ts";
import { appArgument, appNamed } from "./app-named.ts";
import { appSettingsOf, withAppOptions } from "./app-options.ts";

export function appSet(command: Command): void {
  withAppOptions(command)
    .description("change an app's settings; those left out stay as they are")
    .argument(...appArgument)
    .option("--name <name>", "rename it")
    .option("--dry-run", "say what would change, and change nothing")
    .action(async (app: string, { name, dryRun }: { name?: string; dryRun?: boolean }) => {
      const settings = readSettings(command);
      const result = await asOperator(settings, async (operator) => {
        const input = { ...(await appNamed(operator, app)), ...appSettingsOf(command), name };
        return dryRun ? operator.apps.previewChange(input) : operator.apps.change(input);
      });
      const { changes, signedOut, outdated, keyless } = result;
      const lines = appSettingNames
        .filter((setting) => setting in changes)
        .map((setting) => `  ${appSettingLabels[setting]}: ${changes[setting]}`);
      const heading = dryRun ? `Would change ${app}:` : `Changed ${app}:`;
      print(settings, result, [
        lines.length > 0 ? heading : "Nothing to change.",
        ...lines,
        ...(signedOut > 0 ? [`Devices signed out by the cap: ${signedOut}`] : []),
        ...(outdated > 0 ? [`Devices refused until they update: ${outdated}`] : []),
        ...(keyless > 0 ? [`Devices that must sign in again with a key: ${keyless}`] : []),
      ]);
    });
}

import type { Command } from "commander";
import { asOperator } from "../installation/operator.ts";
import { readSettings } from "../installation/settings.ts";
import { print } from "../terminal/output.ts";
import { appArgument, appNamed } from "./app-named.ts";

export function appSuspend(command: Command): void {
  command
    .description("refuse every request of an app, until it is reinstated")
    .argument(...appArgument)
    .option("--reason <text>", "for the audit log")
    .action(async (app: string, { reason }: { reason?: string }) => {
      const settings = readSettings(command);
      const result = await asOperator(settings, async (operator) =>
        operator.apps.suspend({ ...(await appNamed(operator, app)), reason }),
      );
      print(settings, result, [`${result.app.name} is suspended. Its devices stay signed in.`]);
    });
}

export function appReinstate(command: Command): void {
  command
    .description("serve a suspended app again")
    .argument(...appArgument)
    .action(async (app: string) => {
      const settings = readSettings(command);
      const result = await asOperator(settings, async (operator) =>
        operator.apps.reinstate(await appNamed(operator, app)),
      );
      print(settings, result, [`${result.app.name} is active.`]);
    });
}

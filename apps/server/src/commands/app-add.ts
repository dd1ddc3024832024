import type { Command } from "commander";
import { asOperator } from "../installation/operator.ts";
import { readSettings } from "../installation/settings.ts";
import { print } from "../terminal/output.ts";
import { appSettingsOf, withAppOptions } from "./app-options.ts";

export function appAdd(command: Command): void {
  withAppOptions(command)
    .description("add an app and print its credentials")
    .argument("<name>")
    .option("--public", "it cannot keep a secret, and signs in by OAuth or pairing")
    .action(async (name: string, flags: { public?: boolean }) => {
      const settings = readSettings(command);
      const app = await asOperator(settings, (operator) =>
        operator.apps.add({ ...appSettingsOf(command), name, isPublic: flags.public }),
      );
      const clientId = `  Client id:      ${app.clientId}`;
      print(
        settings,
        app,
        app.isPublic
          ? [`Added the public app ${name}. It has no secret.`, clientId]
          : [
              `Added the app ${name}. Its secret is shown only this once.`,
              clientId,
              `  Client secret:  ${app.clientSecret}`,
            ],
      );
    });
}

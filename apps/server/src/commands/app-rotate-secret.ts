import type { Command } from "commander";
import { asOperator } from "../installation/operator.ts";
import { readSettings } from "../installation/settings.ts";
import { print } from "../terminal/output.ts";
import { appArgument, appNamed } from "./app-named.ts";

export function appRotateSecret(command: Command): void {
  command
    .description("give an app a new secret, and print it")
    .argument(...appArgument)
    .option("--overlap <duration>", "the old secret works this long; 0 ends it now (default 7d)")
    .option("--revoke-app-tokens", "also end the app tokens issued so far, as after a leak")
    .action(async (app: string, flags: { overlap?: string; revokeAppTokens?: boolean }) => {
      const settings = readSettings(command);
      const rotation = await asOperator(settings, async (operator) =>
        operator.apps.rotateSecret({ ...(await appNamed(operator, app)), ...flags }),
      );
      print(settings, rotation, [
        `The new secret of ${app} is shown only this once.`,
        `  Client id:        ${rotation.clientId}`,
        `  Client secret:    ${rotation.clientSecret}`,
        `  Old secret ends:  ${rotation.oldSecretEndsAt}`,
      ]);
    });
}

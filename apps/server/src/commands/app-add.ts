import type { Command } from "commander";
import { asOperator } from "../installation/operator.ts";
import { readSettings } from "../installation/settings.ts";
import { print } from "../terminal/output.ts";

interface Lifetimes {
  idle?: string;
  renewWithin?: string;
  maxAge?: string;
}

export function appAdd(command: Command): void {
  command
    .description("add an app and print its credentials")
    .argument("<name>")
    .option("--idle <duration>", "a user token expires when unused this long (default 24h)")
    .option("--renew-within <duration>", "an expired token is renewed this long (default 30d)")
    .option("--max-age <duration>", "a sign-in ends after this long (default 180d)")
    .addHelpText("after", "\nDurations take s, m, h and d.")
    .action(async (name: string, lifetimes: Lifetimes) => {
      const settings = readSettings(command);
      const app = await asOperator(settings, (operator) =>
        operator.apps.add({ name, ...lifetimes }),
      );
      print(settings, app, [
        `Added the app ${name}. Its secret is shown only this once.`,
        `  Client id:      ${app.clientId}`,
        `  Client secret:  ${app.clientSecret}`,
      ]);
    });
}

import type { Command } from "commander";
import { asOperator } from "../installation/operator.ts";
import { readSettings } from "../installation/settings.ts";
import { print } from "../terminal/output.ts";

export function userSuspend(command: Command): void {
  command
    .description("sign a user out everywhere, and keep them from signing in")
    .argument("<email>")
    .option("--reason <reason>", "for the audit log")
    .action(async (user: string, { reason }: { reason?: string }) => {
      const settings = readSettings(command);
      const result = await asOperator(settings, ({ users }) => users.suspend({ user, reason }));
      print(settings, result, [`${result.user.email} is suspended, and signed out everywhere.`]);
    });
}

export function userReinstate(command: Command): void {
  command
    .description("let a suspended user sign in again")
    .argument("<email>")
    .action(async (user: string) => {
      const settings = readSettings(command);
      const result = await asOperator(settings, ({ users }) => users.reinstate({ user }));
      print(settings, result, [`${result.user.email} is no longer suspended.`]);
    });
}

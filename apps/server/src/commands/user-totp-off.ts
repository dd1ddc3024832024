import type { Command } from "commander";
import { asOperator } from "../installation/operator.ts";
import { readSettings } from "../installation/settings.ts";
import { print } from "../terminal/output.ts";

export function userTotpOff(command: Command): void {
  command
    .description("turn two-step sign-in off for somebody who has lost their authenticator")
    .argument("<email>")
    .action(async (user: string) => {
      const settings = readSettings(command);
      const result = await asOperator(settings, ({ totp }) => totp.turnOffFor({ user }));
      const state = result.wasOn ? "is now off" : "was off already";
      print(settings, result, [`Two-step sign-in ${state} for ${result.user.email}.`]);
    });
}

import { type Role, roles } from "@fieldcase/core";
import { Argument, type Command } from "commander";
import { asOperator } from "../installation/operator.ts";
import { readSettings } from "../installation/settings.ts";
import { print } from "../terminal/output.ts";

export function userRole(command: Command): void {
  command
    .description("change what a user may do")
    .argument("<email>")
    .addArgument(new Argument("<role>").choices(roles))
    .action(async (user: string, role: Role) => {
      const settings = readSettings(command);
      const result = await asOperator(settings, ({ users }) => users.change({ user, role }));
      print(settings, result, [`${result.user.email} now has the role ${role}.`]);
    });
}

import { type Role, roles } from "@fieldcase/core";
import { type Command, Option } from "commander";
import { asOperator } from "../installation/operator.ts";
import { readSettings } from "../installation/settings.ts";
import { print } from "../terminal/output.ts";
import { readPassword } from "../terminal/password.ts";

export function userAdd(command: Command): void {
  command
    .description("add a user")
    .argument("<email>")
    .requiredOption("--name <name>", "the name that others see")
    .addOption(new Option("--role <role>", "what the user may do").choices(roles).default("member"))
    .requiredOption("--password-stdin", "read the password from standard input")
    .action(async (email: string, { name, role }: { name: string; role: Role }) => {
      const settings = readSettings(command);
      const password = await readPassword();
      const { user } = await asOperator(settings, (operator) =>
        operator.users.add({ email, name, role, password }),
      );
      print(settings, { user }, [`Added ${user.name} <${user.email}> as ${user.role}.`]);
    });
}

import type { Command } from "commander";
import { asOperator } from "../installation/operator.ts";
import { readSettings } from "../installation/settings.ts";
import { print } from "../terminal/output.ts";

export function userList(command: Command): void {
  command
    .description("list the users")
    .argument("[search]", "part of a name or an email")
    .action(async (q: string | undefined) => {
      const settings = readSettings(command);
      const users = await asOperator(settings, async (operator) => {
        let page = await operator.users.list({ q });
        const all = [...page.users];
        while (page.cursor) {
          page = await operator.users.list({ q, cursor: page.cursor });
          all.push(...page.users);
        }
        return all;
      });
      const width = users.reduce((widest, { email }) => Math.max(widest, email.length), 0);
      const lines = users.map(({ email, role, status, totp, name }) =>
        [
          email.padEnd(width),
          role.padEnd(8),
          status.replace("_", " ").padEnd(11),
          (totp ? "two-step" : "").padEnd(8),
          name,
        ].join("  "),
      );
      print(settings, { users }, lines.length > 0 ? lines : ["No users found."]);
    });
}

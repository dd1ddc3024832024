import type { SentLink } from "@fieldcase/api";
import { type Role, roles } from "@fieldcase/core";
import { type Command, Option } from "commander";
import { asOperator } from "../installation/operator.ts";
import { readSettings, type Settings } from "../installation/settings.ts";
import { print } from "../terminal/output.ts";

const noMail = ["--no-mail", "print the link, even if it could be mailed"] as const;

export function userInvite(command: Command): void {
  command
    .description("add a user, who chooses a password through a link")
    .argument("<email>")
    .requiredOption("--name <name>", "the name that others see")
    .addOption(new Option("--role <role>", "what the user may do").choices(roles).default("member"))
    .option(...noMail)
    .action(async (email: string, options: { name: string; role: Role; mail: boolean }) => {
      const settings = readSettings(command);
      const sent = await asOperator(settings, ({ users }) => users.invite({ email, ...options }));
      printLink(settings, sent);
    });
}

export function userResetLink(command: Command): void {
  command
    .description("make a link that sets a new password, or renew an invitation")
    .argument("<email>")
    .option(...noMail)
    .action(async (user: string, { mail }: { mail: boolean }) => {
      const settings = readSettings(command);
      printLink(
        settings,
        await asOperator(settings, ({ users }) => users.sendLink({ user, mail })),
      );
    });
}

function printLink(settings: Settings, sent: SentLink): void {
  const { user, kind, mail, link, expiresAt } = sent;
  const what = `${kind === "invitation" ? "invitation" : "reset link"} to ${user.name} <${user.email}>`;
  const life = `It works once, until ${expiresAt}`;
  const lines = link ? [`Pass this ${what}. ${life}:`, link] : [`Mailed the ${what}. ${life}.`];
  if (mail === "failed") lines.unshift("The mail could not be sent.");
  if (link?.startsWith("/")) {
    lines.push("Put the server's address in front of it, or set FIELDCASE_PUBLIC_URL.");
  }
  print(settings, sent, lines);
}

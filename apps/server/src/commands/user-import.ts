import type { ImportedUsers } from "@fieldcase/api";
import type { Command } from "commander";
import { readFormFile } from "../forms/read-form-file.ts";
import { asOperator } from "../installation/operator.ts";
import { readSettings } from "../installation/settings.ts";
import { print } from "../terminal/output.ts";

export function userImport(command: Command): void {
  command
    .description("invite the users in a CSV file with the columns email, name and role")
    .argument("<file>")
    .option("--dry-run", "check the file and add nobody")
    .option("--no-mail", "print the links, even if they could be mailed")
    .action(async (file: string, { dryRun = false, mail }: { dryRun?: boolean; mail: boolean }) => {
      const settings = readSettings(command);
      const base64 = (await readFormFile(file)).toString("base64");
      const result = await asOperator(settings, ({ users }) =>
        users.import({ base64, dryRun, mail }),
      );
      print(settings, result, [
        ...result.notes.map((note) => `Note: ${note}`),
        ...result.existing.map(
          ({ line, email }) => `Line ${line}: ${email} already has an account, and is left alone.`,
        ),
        ...(dryRun ? wouldInvite(result) : invited(result)),
      ]);
    });
}

const describe = ({ name, email, role }: Omit<ImportedUsers["added"][number], "line">): string =>
  `${name} <${email}>, ${role}`;

function wouldInvite({ added }: ImportedUsers): string[] {
  return [...added.map(describe), `${added.length} would be invited. Nothing was stored.`];
}

function invited({ invitations }: ImportedUsers): string[] {
  const lines = invitations.map(({ user, link }) => `${describe(user)}: ${link ?? "mailed"}`);
  lines.push(`Invited ${invitations.length}.`);
  const toPassOn = invitations.find(({ link }) => link);
  if (invitations.some(({ mail }) => mail === "failed"))
    lines.push("Some mails could not be sent.");
  if (toPassOn) lines.push(`Pass the links on. Each works once, until ${toPassOn.expiresAt}.`);
  if (toPassOn?.link?.startsWith("/")) {
    lines.push("Put the server's address in front of them, or set FIELDCASE_PUBLIC_URL.");
  }
  return lines;
}

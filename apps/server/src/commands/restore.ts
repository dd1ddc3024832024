import { join } from "node:path";
import { operatorContext, type RestoreReport, restoreBackup, verifyBackup } from "@fieldcase/api";
import type { Command } from "commander";
import { openInstallation } from "../installation/open.ts";
import { readSettings, type Settings } from "../installation/settings.ts";
import { countOf } from "../terminal/count-of.ts";
import { print } from "../terminal/output.ts";
import { catchStopRequests } from "../terminal/stop.ts";

export function restore(command: Command): void {
  command
    .description("check a backup, and load it into an empty database")
    .argument("<file>")
    .option("--keep-sign-ins", "keep everybody signed in, also those revoked since the backup")
    .action(async (file: string, { keepSignIns }: { keepSignIns?: boolean }) => {
      const settings = readSettings(command);
      const signal = catchStopRequests();
      try {
        const verified = await verifyBackup(file, signal);
        await using installation = await openInstallation(settings);
        const ctx = operatorContext(installation.services);
        const report = await restoreBackup(ctx, verified, { keepSignIns, signal });
        print(settings, { file, ...report }, describe(settings, report));
      } catch (error) {
        throw error === signal.reason ? new Error("Stopped. Nothing was restored.") : error;
      }
    });
}

function describe({ dataDir, secretKey }: Settings, report: RestoreReport): string[] {
  const { users, cases, images, missingImages, unreadableAuthenticators, skippedTables } = report;
  const remedy = secretKey
    ? "Set FIELDCASE_SECRET_KEY to the old key"
    : `Copy the old secret-key to ${join(dataDir, "secret-key")}`;
  return [
    `Restored ${countOf(users, "user")}, ${countOf(cases, "case")} and ${countOf(images, "image")} as of ${report.madeAt}.`,
    report.signedOut
      ? "Everybody is signed out. Phones keep their work, and send what is missing here once they sign in."
      : "Sign-ins were kept. Revoke again any device that was revoked since then.",
    "Passwords, roles, suspensions and app secrets are as they were then. Repeat any later change.",
    missingImages > 0 && `The backup lacked ${countOf(missingImages, "image")}.`,
    skippedTables.length > 0 && `Not Fieldcase's, and not restored: ${skippedTables.join(", ")}.`,
    unreadableAuthenticators > 0 &&
      `This secret key does not open ${countOf(unreadableAuthenticators, "authenticator")}. ${remedy} and start the server after that, or those users need a recovery code or \`fieldcase user totp-off\`.`,
  ].filter((line) => line !== false);
}

import { join } from "node:path";
import { makeBackup, operatorContext } from "@fieldcase/api";
import type { Command } from "commander";
import manifest from "../../../../package.json" with { type: "json" };
import { requireFileName, writeAtomically } from "../files/write-atomically.ts";
import { openInstallation } from "../installation/open.ts";
import { readSettings } from "../installation/settings.ts";
import { countOf } from "../terminal/count-of.ts";
import { print } from "../terminal/output.ts";
import { catchStopRequests } from "../terminal/stop.ts";

export function backup(command: Command): void {
  command
    .description("write all data and images to one file, also while a server runs")
    .argument("<file>", "a new file, such as fieldcase.tar.gz")
    .action(async (file: string) => {
      requireFileName(file);
      const settings = readSettings(command);
      const signal = catchStopRequests();
      await using installation = await openInstallation(settings);
      const ctx = operatorContext(installation.services);
      const result = await writeAtomically(
        file,
        signal,
        async (writeFile) => {
          let bytes = 0;
          const report = await makeBackup(ctx, {
            release: manifest.version,
            write: async (content) => {
              bytes = await writeFile(content);
            },
          });
          return { file, bytes, ...report };
        },
        { newWithMode: 0o600 },
      );

      const { users, cases, images, authenticators, missingImages, damagedFiles } = result;
      const key = settings.secretKey
        ? "FIELDCASE_SECRET_KEY"
        : join(settings.dataDir, "secret-key");
      const notes = [
        users === 0 && "Nobody has an account here. Is this the right --data-dir or DATABASE_URL?",
        missingImages > 0 &&
          `Not in it, as the image store no longer had them: ${countOf(missingImages, "image")}.`,
        damagedFiles > 0 &&
          `The image store has lost or changed ${countOf(damagedFiles, "file")}, which the log names. Keep your older backups.`,
        authenticators > 0 &&
          `The secret key is not in it, and ${countOf(authenticators, "authenticator")} would not work without. Keep a copy of ${key} in another place.`,
      ];
      print(settings, result, [
        `Backed up ${countOf(users, "user")}, ${countOf(cases, "case")} and ${countOf(images, "image")} to ${file}.`,
        ...notes.filter((note) => note !== false),
      ]);
      // So that a nightly job tells somebody, while an older backup still has the files.
      if (damagedFiles > 0) process.exitCode = 1;
    });
}

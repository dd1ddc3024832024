import type { Command } from "commander";
import { readFormFile } from "../forms/read-form-file.ts";
import { asOperator } from "../installation/operator.ts";
import { readSettings } from "../installation/settings.ts";
import { print } from "../terminal/output.ts";

export function configurationImport(command: Command): void {
  command
    .description("import a questionnaire from an XLSForm (.xlsx, .xls) or a JSON file")
    .argument("<file>")
    .option("--dry-run", "check the file and store nothing")
    .action(async (file: string, { dryRun = false }: { dryRun?: boolean }) => {
      const settings = readSettings(command);
      const base64 = (await readFormFile(file)).toString("base64");
      const { configuration, warnings } = await asOperator(settings, (operator) =>
        operator.configurations.importFile({ name: file, base64, dryRun }),
      );
      print(settings, { configuration, warnings }, [
        dryRun
          ? `${configuration.code} can be imported. Nothing was stored.`
          : `Imported ${configuration.code}, edition ${configuration.edition}.`,
        ...warnings.map((warning) => `Warning: ${warning}`),
      ]);
    });
}

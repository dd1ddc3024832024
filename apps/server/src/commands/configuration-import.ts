import type { Command } from "commander";
import { readJsonForm } from "../forms/json-form.ts";
import { asOperator } from "../installation/operator.ts";
import { readSettings } from "../installation/settings.ts";
import { print } from "../terminal/output.ts";

export function configurationImport(command: Command): void {
  command
    .description("import a questionnaire from a JSON file")
    .argument("<file>")
    .option("--dry-run", "check the file and store nothing")
    .action(async (file: string, { dryRun = false }: { dryRun?: boolean }) => {
      const settings = readSettings(command);
      const form = await readJsonForm(file);
      const { configuration, warnings } = await asOperator(settings, (operator) =>
        operator.configurations.import({ configuration: form, dryRun }),
      );
      print(settings, { configuration, warnings }, [
        dryRun
          ? `${configuration.code} can be imported. Nothing was stored.`
          : `Imported ${configuration.code}, edition ${configuration.edition}.`,
        ...warnings.map((warning) => `Warning: ${warning}`),
      ]);
    });
}

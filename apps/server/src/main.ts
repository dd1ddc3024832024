import { Command } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { appAdd } from "./commands/app-add.ts";
import { audit } from "./commands/audit.ts";
import { configurationImport } from "./commands/configuration-import.ts";
import { serve } from "./commands/serve.ts";
import { userAdd } from "./commands/user-add.ts";
import { reportFailure } from "./terminal/failure.ts";

const program = new Command("fieldcase")
  .description("The server between offline field phones and office staff.")
  .version(manifest.version)
  .option("--data-dir <path>", "holds the images and the embedded database (FIELDCASE_DATA_DIR)")
  .option("--json", "print JSON")
  .configureHelp({ showGlobalOptions: true })
  // Usage errors are reported below, like every other failure.
  .configureOutput({ outputError: () => {} })
  .exitOverride();

const group = (name: string, description: string) => program.command(name).description(description);

serve(program.command("serve"));
userAdd(group("user", "manage the people who can sign in").command("add"));
appAdd(group("app", "manage the apps that may call the API").command("add"));
configurationImport(group("configuration", "manage questionnaires").command("import"));
audit(program.command("audit"));

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error, process.argv.includes("--json"));
}

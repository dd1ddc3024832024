import { Command } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { appAdd } from "./commands/app-add.ts";
import { appList } from "./commands/app-list.ts";
import { appRotateSecret } from "./commands/app-rotate-secret.ts";
import { appSet } from "./commands/app-set.ts";
import { appReinstate, appSuspend } from "./commands/app-suspend.ts";
import { audit } from "./commands/audit.ts";
import { backup } from "./commands/backup.ts";
import { configurationImport } from "./commands/configuration-import.ts";
import { exportCases } from "./commands/export.ts";
import { restore } from "./commands/restore.ts";
import { serve } from "./commands/serve.ts";
import { sweep } from "./commands/sweep.ts";
import { userAdd } from "./commands/user-add.ts";
import { userImport } from "./commands/user-import.ts";
import { userInvite, userResetLink } from "./commands/user-links.ts";
import { userList } from "./commands/user-list.ts";
import { userRole } from "./commands/user-role.ts";
import { userReinstate, userSuspend } from "./commands/user-suspension.ts";
import { userTotpOff } from "./commands/user-totp-off.ts";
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
const user = group("user", "manage the people who can sign in");
userAdd(user.command("add"));
userList(user.command("list"));
userInvite(user.command("invite"));
userImport(user.command("import"));
userResetLink(user.command("reset-link"));
userSuspend(user.command("suspend"));
userReinstate(user.command("reinstate"));
userRole(user.command("role"));
userTotpOff(user.command("totp-off"));
const app = group("app", "manage the apps that may call the API");
appAdd(app.command("add"));
appList(app.command("list"));
appSet(app.command("set"));
appSuspend(app.command("suspend"));
appReinstate(app.command("reinstate"));
appRotateSecret(app.command("rotate-secret"));
configurationImport(group("configuration", "manage questionnaires").command("import"));
exportCases(program.command("export"));
backup(program.command("backup"));
restore(program.command("restore"));
audit(program.command("audit"));
sweep(program.command("sweep"));

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error, process.argv.includes("--json"));
}

import { execFile } from "node:child_process";
import { delimiter } from "node:path";
import { promisify } from "node:util";

/** What npm, pnpm, Vitest and the developer have set for this checkout. The registry's stay. */
const OF_THE_CHECKOUT =
  /^(NODE_(ENV|PATH)$|INIT_CWD|DATABASE_URL|FIELDCASE_|VITEST|pnpm_|npm_(?!config_)|npm_config_(user_agent|(local_|global_)?prefix))/;

/** A user's shell: the system's own Node and npm, and none of the workspace's tools. */
export const environment: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([key]) => !OF_THE_CHECKOUT.test(key))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  // After a failed install, npx must not fetch somebody else's package of the same name.
  npm_config_yes: "false",
};

export type CommandLine = [string, ...string[]];

/** Returns what the command printed, and rejects with its errors if it fails. */
export async function run(cwd: string, [command, ...args]: CommandLine): Promise<string> {
  const options = { cwd, env: environment, maxBuffer: 2 ** 26 };
  return (await promisify(execFile)(command, args, options)).stdout;
}

import { delimiter, join } from "node:path";
import { folders, missingPackages } from "./cluster-programs.js";
import { printTotals, runVitest } from "./suites.js";
import { args, build, root } from "./workspace.js";

if (missingPackages.length > 0) {
  console.error(`The cluster tests need programs that this machine lacks. On Debian or Ubuntu:

  sudo apt-get install ${missingPackages.join(" ")}

Elsewhere, put nginx, openssl, pgbouncer and the programs of PostgreSQL 15 or later on the PATH.
The tests run instances of their own, so no service need be started.`);
  process.exit(1);
}

await build();
const config = "--config=e2e/src/faults/cluster/vitest.config.ts";
const env = { PATH: [join(root, "node_modules/.bin"), ...folders].join(delimiter) };
printTotals([await runVitest([config, ...args], { env })]);

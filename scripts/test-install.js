import { printTotals, runVitest } from "./suites.js";
import { args, install } from "./workspace.js";

await install();
printTotals([await runVitest(["--config=e2e/src/install/vitest.config.ts", ...args])]);

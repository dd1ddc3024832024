import { printTotals, runPlaywright, runVitest } from "./suites.js";
import { args, build } from "./workspace.js";

await build();
const suites = [await runVitest(args)];
if (args.length === 0) suites.push(await runPlaywright());
printTotals(suites);

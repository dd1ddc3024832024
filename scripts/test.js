import { runPlaywright, runVitest } from "./suites.js";
import { args, build } from "./workspace.js";

await build();
const suites = [await runVitest(args)];
if (args.length === 0) suites.push(await runPlaywright());

const total = (key) => suites.reduce((sum, suite) => sum + suite[key], 0);
console.log(`${total("passed")} passed, ${total("failed")} failed`);
process.exitCode = total("failed") === 0 ? 0 : 1;

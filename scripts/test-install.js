import { runVitest } from "./suites.js";
import { args, install } from "./workspace.js";

await install();
const { passed, failed } = await runVitest(["--config=e2e/src/install/vitest.config.ts", ...args]);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;

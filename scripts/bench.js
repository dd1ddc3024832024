import { args, build, tool } from "./workspace.js";

await build();
process.exitCode = await tool(["node", "e2e/src/bench/main.ts", ...args]);

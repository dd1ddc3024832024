import { args, install, tool } from "./workspace.js";

await install();
process.exitCode = await tool(args.filter((arg) => arg !== "--"));

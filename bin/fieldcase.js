#!/usr/bin/env node
// This file runs on Node 20. The program needs Node 24, which the `node` package brings along.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { run, stopWithPackageManager } from "./processes.js";

const program = new URL("../apps/server/dist/program/main.js", import.meta.url);
if (!existsSync(program)) {
  console.error("fieldcase: The program is not built. Run `npm run build`.");
  process.exit(1);
}

stopWithPackageManager();
if (Number.parseInt(process.versions.node, 10) >= 24) {
  await import(program.href);
} else {
  const node = createRequire(import.meta.url).resolve("node/bin/node");
  // The program stops when the channel closes, so even kill -9 of this process leaves no server.
  process.exitCode = await run(node, [fileURLToPath(program), ...process.argv.slice(2)], {
    stdio: ["inherit", "inherit", "inherit", "ipc"],
  });
}

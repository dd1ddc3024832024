#!/usr/bin/env node
// This file runs on Node 20. The program needs Node 24, which comes as a dependency.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { findNode24 } from "./node-24.js";
import { nodeFlags } from "./node-flags.js";
import { run, stopWithPackageManager } from "./processes.js";

function fail(reason) {
  console.error(`fieldcase: ${reason}`);
  process.exit(1);
}

const program = new URL("../apps/server/dist/program/main.js", import.meta.url);
if (!existsSync(program)) {
  fail(
    existsSync(new URL("../scripts/build.js", import.meta.url))
      ? "The program is not built. Run `npm run build`."
      : "The program is not built, because npm ran no scripts when it packed the sources. " +
          "Install again without --ignore-scripts, or from a tarball that `npm pack` made.",
  );
}

const args = process.argv.slice(2);
stopWithPackageManager();
if (Number.parseInt(process.versions.node, 10) >= 24) {
  // This keeps the process and its id, but would close a channel to the parent.
  if (!process.execArgv.includes(nodeFlags[0]) && !process.channel) {
    const again = [...nodeFlags, ...process.execArgv, fileURLToPath(import.meta.url), ...args];
    process.execve?.(process.execPath, [process.execPath, ...again], process.env);
  }
  await import(program.href);
} else {
  const node =
    findNode24() ??
    fail(
      `This is Node ${process.versions.node}, and no Node 24 came along for ${process.platform}-` +
        `${process.arch}. Install again without --omit=optional, or use Node 24 or later.`,
    );
  // The program stops when the channel closes, so even kill -9 of this process leaves no server.
  process.exitCode = await run(node, [...nodeFlags, fileURLToPath(program), ...args], {
    stdio: ["inherit", "inherit", "inherit", "ipc"],
  });
}

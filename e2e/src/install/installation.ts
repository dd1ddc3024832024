import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { type CommandLine, environment, run } from "./machine.ts";

export type Server = {
  url: string;
  /** What it printed while starting. */
  greeting: string;
  /** Signals the whole job, as a terminal does, and returns the exit code once all of it ended. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
};

/** An installed Fieldcase: where its user stands, and what they type. */
export type Installation = { folder: string; command: CommandLine };

export async function installInProject(folder: string, ...args: string[]): Promise<Installation> {
  mkdirSync(folder, { mode: 0o700 });
  writeFileSync(join(folder, "package.json"), "{}");
  await run(folder, ["npm", "install", ...args]);
  return { folder, command: ["npx", "fieldcase"] };
}

export async function installGlobally(folder: string, ...args: string[]): Promise<Installation> {
  mkdirSync(folder, { mode: 0o700 });
  await run(folder, ["npm", "install", "--global", "--prefix", folder, ...args]);
  return { folder, command: [join(folder, "bin/fieldcase")] };
}

export function fieldcase({ folder, command }: Installation, ...args: string[]): Promise<string> {
  return run(folder, [...command, ...args]);
}

/** Serves until it is stopped, or the test ends. */
export async function serve(installation: Installation, ...flags: string[]): Promise<Server> {
  const [command, ...args] = [...installation.command, "serve", "--port", "0", ...flags];
  const job = spawn(command, args, { cwd: installation.folder, env: environment, detached: true });
  let running = true;
  const ended = once(job, "close").finally(() => {
    running = false;
  });
  async function stop(signal: NodeJS.Signals = "SIGINT"): Promise<number | null> {
    if (running && job.pid) process.kill(-job.pid, signal);
    return (await ended)[0];
  }
  onTestFinished(async () => void (await stop()));

  let greeting = "";
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [job.stdout, job.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => {
        greeting += text;
        const ready = /ready at (\S+)\n/.exec(greeting)?.[1];
        if (ready) resolve(ready);
      });
    }
    ended.then(() => reject(new Error(`fieldcase serve ended:\n${greeting}`)), reject);
  });
  return { url, greeting, stop };
}

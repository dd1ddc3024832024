import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";

const fromHere = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** The command as users run it. `npm test` builds it first. */
export const launcher = fromHere("../../../bin/fieldcase.js");

export interface Options {
  input?: string;
  env?: Record<string, string>;
  /** What to start instead of the launcher on this Node. */
  via?: [string, ...string[]];
}

export interface Result {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface Running {
  child: ChildProcess;
  output: Omit<Result, "code">;
  ended: Promise<Result>;
}

/** A data dir of one test's own, under a 0700 folder, and the commands that run on it. */
export class Site {
  readonly folder = mkdtempSync(join(tmpdir(), "fieldcase-site-"));
  readonly dataDir = join(this.folder, "field data");

  constructor() {
    onTestFinished(async () => {
      for (const pid of this.processes()) process.kill(pid, "SIGINT");
      await this.expectNoProcesses();
      rmSync(this.folder, { recursive: true });
    });
  }

  start(args: string[], { input, env, via = [process.execPath, launcher] }: Options = {}): Running {
    const [command, ...before] = via;
    const child = spawn(command, [...before, ...args, "--data-dir", this.dataDir], {
      cwd: fromHere("../../.."),
      env: { ...process.env, DATABASE_URL: "", ...env },
      // A process group of its own, like a job in a terminal.
      detached: true,
    });
    child.stdin.end(input);
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"] as const) {
      child[name].setEncoding("utf8").on("data", (text) => {
        output[name] += text;
      });
    }
    return { child, output, ended: once(child, "close").then(([code]) => ({ code, ...output })) };
  }

  run(args: string[], options?: Options): Promise<Result> {
    return this.start(args, options).ended;
  }

  async serve(args = ["--port", "0"], options?: Options): Promise<Running & { url: string }> {
    const server = this.start(["serve", ...args], options);
    const url = await new Promise<string>((resolve, reject) => {
      server.child.stdout?.on("data", () => {
        const ready = /ready at (\S+)\n/.exec(server.output.stdout)?.[1];
        if (ready) resolve(ready);
      });
      server.ended.then(({ stderr }) => reject(new Error(`The server ended: ${stderr}`)));
    });
    return { ...server, url };
  }

  /** Fieldcase and PostgreSQL both name the data dir on their command lines. */
  processes(): number[] {
    return execFileSync("ps", ["-A", "-ww", "-o", "pid=,command="], { encoding: "utf8" })
      .split("\n")
      .filter((line) => line.includes(this.folder))
      .map((line) => Number.parseInt(line, 10));
  }

  expectNoProcesses(): Promise<void> {
    return expect.poll(() => this.processes(), { timeout: 60_000, interval: 200 }).toEqual([]);
  }
}

export const PASSWORD = "correct horse battery";

export function addUser(site: Site, email: string, role = "member"): Promise<Result> {
  return site.run(["user", "add", email, "--name", "Ana", "--role", role, "--password-stdin"], {
    input: `${PASSWORD}\n`,
  });
}

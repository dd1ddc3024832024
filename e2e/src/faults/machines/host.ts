import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { onTestFailed, onTestFinished } from "vitest";
import { until } from "../load/until.ts";

// PostgreSQL and PgBouncer refuse to run as root, and nobody else may be able to enter root's TMPDIR.
const account = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;
const parent = account ? "/tmp" : tmpdir();

export type Daemon = { child: ChildProcess; ended: Promise<unknown> };

/** A folder for one of the system's programs, which is gone with its processes after the test. */
export class Host {
  readonly folder = mkdtempSync(join(parent, "fieldcase-host-"));
  readonly #options = { ...account, cwd: "/", env: { PATH: process.env.PATH, LC_ALL: "C" } };

  constructor() {
    this.#own(this.folder);
    onTestFinished(() => rmSync(this.folder, { recursive: true, force: true }));
  }

  write(name: string, text: string): string {
    const path = join(this.folder, name);
    writeFileSync(path, text, { mode: 0o600 });
    this.#own(path);
    return path;
  }

  async run(program: string, args: string[]): Promise<void> {
    await promisify(execFile)(program, args, this.#options);
  }

  /** Returns once the program listens on `port`. SIGQUIT ends PostgreSQL and PgBouncer at once. */
  async serve(
    program: string,
    args: string[],
    port: number,
    stop: NodeJS.Signals = "SIGQUIT",
  ): Promise<Daemon> {
    const child = spawn(program, args, { ...this.#options, stdio: ["ignore", "ignore", "pipe"] });
    const ended = once(child, "exit");
    let log = "";
    child.stderr.on("data", (text) => {
      log = (log + text).slice(-4000);
    });
    onTestFailed(() => console.error(`${program}: ${log}`));
    onTestFinished(async () => {
      child.kill(stop);
      await ended;
    });
    await until(`${program} listened`, () => {
      if (child.exitCode !== null) throw new Error(`${program} ended: ${log}`);
      return isListening(port);
    });
    return { child, ended };
  }

  #own(path: string): void {
    if (account) chownSync(path, account.uid, account.gid);
  }
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, "127.0.0.1");
  const isOpen = await once(socket, "connect").then(
    () => true,
    () => false,
  );
  socket.destroy();
  return isOpen;
}

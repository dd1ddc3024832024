import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { connectDatabase, type Database, openEmbeddedPostgres } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import { nodeFlags } from "../../../../bin/node-flags.js";
import { interruption } from "../interruption.ts";
import type { Target } from "../load/turn.ts";
import { bareEnvironment, startProgram } from "./start-program.ts";

/** `fieldcase serve` and its embedded PostgreSQL, on scratch data. */
export type Installation = AsyncDisposable & {
  target: Target;
  /** Scratch space, removed with the rest. */
  folder: string;
  db: Database;
  command<Result>(args: string[], stdin?: string): Promise<Result>;
  importConfiguration(configuration: object): Promise<void>;
  /** Gives the address of another, empty database on the same PostgreSQL. */
  addDatabase(name: string): Promise<string>;
};

export async function openInstallation(program: string): Promise<Installation> {
  await using opened = new AsyncDisposableStack();
  const folder = opened.adopt(await mkdtemp(join(tmpdir(), "fieldcase-bench-")), (path) =>
    rm(path, { recursive: true }),
  );
  // Opened first and so closed last, which stops PostgreSQL however the server has ended.
  const postgres = opened.adopt(await openEmbeddedPostgres(folder), ({ close }) => close());
  const pidFile = await readFile(join(folder, "postgres/cluster/postmaster.pid"), "utf8");
  const { db } = opened.adopt(connectDatabase(postgres.url, { max: 1 }), ({ close }) => close());
  const env = { FIELDCASE_DATA_DIR: folder };
  const args = [...nodeFlags, program, "serve", "--port", "0", "--rate-limit", "off"];
  const { url, pid } = opened.use(await startProgram({ folder, name: "fieldcase", args, env }));

  async function command<Result>(words: string[], stdin?: string): Promise<Result> {
    interruption.throwIfAborted();
    const run = promisify(execFile)(process.execPath, [program, ...words, "--json"], {
      env: { ...bareEnvironment, ...env },
    });
    run.child.stdin?.end(stdin);
    return JSON.parse((await run).stdout);
  }

  const kept = opened.move();
  return {
    target: { name: "Fieldcase", url, pid, postgresPid: Number.parseInt(pidFile, 10) },
    folder,
    db,
    command,
    async importConfiguration(configuration) {
      const file = join(folder, "configuration.json");
      await writeFile(file, JSON.stringify(configuration));
      await command(["configuration", "import", file]);
    },
    async addDatabase(database) {
      await db.execute(sql`create database ${sql.identifier(database)}`);
      return Object.assign(new URL(postgres.url), { pathname: database }).href;
    },
    [Symbol.asyncDispose]: () => kept.disposeAsync(),
  };
}

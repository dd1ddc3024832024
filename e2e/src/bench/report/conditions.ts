import { availableParallelism, cpus, machine, release, totalmem, type } from "node:os";
import { sql } from "drizzle-orm";
import { betterAuthPackages } from "../contestants/better-auth.ts";
import { pouchdbPackage } from "../contestants/pouchdb.ts";
import { connections } from "../load/turn.ts";
import type { Bench } from "../rows/row.ts";

/** What a reader needs to weigh the figures. Throws if a commit would not wait for the disk. */
export async function conditions(bench: Bench, load: number): Promise<string> {
  const { options, sample, fieldcase } = bench;
  const [postgres] = await fieldcase.installation.db.execute<Record<string, string>>(sql`
    select current_setting('server_version') as version, current_setting('fsync') as fsync,
      current_setting('synchronous_commit') as commit`);
  const durability = `fsync ${postgres?.fsync}, synchronous_commit ${postgres?.commit}`;
  if (postgres?.fsync !== "on" || postgres.commit !== "on") {
    throw new Error(`PostgreSQL must have both on, but has ${durability}.`);
  }
  const memory = `${(totalmem() / 2 ** 30).toFixed(0)} GiB`;
  const peers = [pouchdbPackage, ...betterAuthPackages].join(", ");
  return [
    `Machine: ${availableParallelism()} cores of ${cpus()[0]?.model}, ${memory}, ${type()} ${release()} ${machine()}. Load average at the start: ${load.toFixed(2)}.`,
    `Node ${process.versions.node}. PostgreSQL ${postgres.version} with ${durability}.`,
    options.peers && `Peers: ${peers}. pouchdb-server answers without waiting for the disk.`,
    `The case: ${sample.description}. The p95 rows use cases of half a kilobyte.`,
    `${connections} connections, turns of ${options.seconds} s; the median of ${options.rounds} after a warm-up.`,
    "Memory is the peak resident size of the server's one process, with no launcher and without PostgreSQL.",
  ]
    .flatMap((line) => (line ? `- ${line}` : []))
    .join("\n");
}

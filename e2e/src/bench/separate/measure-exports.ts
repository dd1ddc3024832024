import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { connectDatabase, openEmbeddedPostgres, users } from "@fieldcase/db";
import { sql } from "drizzle-orm";
import { nodeFlags } from "../../../../bin/node-flags.js";
import { seedCases } from "../seed/seed-cases.ts";

// Prints the peak memory of `fieldcase export`, as the cases grow tenfold. Build first.
const sizes = [0, 10_000, 100_000];
const outputs = { csv: "zip", xlsx: "xlsx", geojson: "geojson", jsonl: "jsonl" };

const program = join(import.meta.dirname, "../../../../apps/server/dist/program/main.js");
const reportPeak = `data:text/javascript,process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))`;

await using opened = new AsyncDisposableStack();
const dataDir = opened.adopt(await mkdtemp(join(tmpdir(), "fieldcase-scale-")), (path) =>
  rm(path, { recursive: true }),
);
const postgres = opened.adopt(await openEmbeddedPostgres(dataDir), ({ close }) => close());
const { db } = opened.adopt(connectDatabase(postgres.url), ({ close }) => close());

async function fieldcase(args: string[], stdin?: string) {
  const env = { ...process.env, DATABASE_URL: undefined, FIELDCASE_DATA_DIR: dataDir };
  const run = promisify(execFile)(
    process.execPath,
    [...nodeFlags, "--import", reportPeak, program, ...args, "--json"],
    { env },
  );
  run.child.stdin?.end(stdin);
  const { stdout, stderr } = await run;
  return { ...JSON.parse(stdout), peakKib: Number(/peak (\d+)/.exec(stderr)?.[1]) };
}

await fieldcase([
  "configuration",
  "import",
  join(import.meta.dirname, "../../stage/ponds.configuration.json"),
]);
await fieldcase(
  ["user", "add", "owner@example.org", "--name", "Owner", "--password-stdin"],
  crypto.randomUUID(),
);
const owners = (await db.select().from(users)).map(({ id }) => id);
const samples = JSON.stringify(
  [7.1, 6.8, 7.4].map((ph) => ({ taken: "2026-03-01T09:00:00Z", ph })),
);

const table: Record<string, Record<string, string>> = {};
for (const size of sizes) {
  await seedCases(db, owners, size);
  // Rows, so that the tables which wait on disk are measured too.
  await db.execute(sql`update cases set size = size + ${samples.length},
    data = (data::jsonb || jsonb_build_object('samples', ${samples}::text::jsonb))::json
    where data -> 'samples' is null`);
  await db.execute(sql`vacuum analyze`);
  for (const [format, extension] of Object.entries(outputs)) {
    const start = performance.now();
    const out = join(dataDir, `ponds.${extension}`);
    const { cases, bytes, peakKib } = await fieldcase([
      "export",
      "ponds",
      "--format",
      format,
      "--out",
      out,
    ]);
    if (cases !== size) throw new Error(`${format} held ${cases} of ${size} cases`);
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    const figures = `${Math.round(peakKib / 1024)} MiB, ${seconds} s, ${(bytes / 1e6).toFixed(1)} MB`;
    table[format] = { ...table[format], [`${size} cases`]: figures };
  }
}
console.log(`Peak resident memory, time and file size; load average ${loadavg()[0]?.toFixed(1)}:`);
console.table(table);

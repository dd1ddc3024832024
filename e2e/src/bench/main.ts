import { loadavg } from "node:os";
import { startFloor } from "./contestants/floor.ts";
import { startPouchdb } from "./contestants/pouchdb.ts";
import { catchInterruptions, interruption } from "./interruption.ts";
import { type Options, type RowName, readOptions, usage } from "./options.ts";
import { openInstallation } from "./programs/installation.ts";
import { conditions } from "./report/conditions.ts";
import { costsTable, targetsTable } from "./report/tables.ts";
import { memoryRow } from "./rows/memory.ts";
import { tryPeer } from "./rows/peer.ts";
import { pullRows } from "./rows/pull.ts";
import { requestRows } from "./rows/request.ts";
import type { Bench, Row } from "./rows/row.ts";
import { scaleRows } from "./rows/scale.ts";
import { uploadRows } from "./rows/upload.ts";
import { loadSample } from "./sample/sample.ts";
import { foundTeam } from "./seed/team.ts";

const stages: [RowName[], (bench: Bench) => Promise<Row[]>][] = [
  [["request"], requestRows],
  [["upload", "merge"], uploadRows],
  [["pull"], pullRows],
  [["scale"], scaleRows],
];

/** Gives the report, in Markdown. Progress goes to standard error. */
async function measure(options: Options): Promise<string> {
  const [load = 0] = loadavg();
  const sample = loadSample(options.files);
  console.error("Starting PostgreSQL and the servers…");
  await using installation = await openInstallation(options.program);
  await installation.importConfiguration(sample.configuration);
  const fieldcase = { installation, team: await foundTeam(installation) };
  await using floor = await startFloor(installation);
  const needsPouchdb = options.peers && (options.rows.has("upload") || options.rows.has("pull"));
  await using pouchdb = await tryPeer("pouchdb-server", needsPouchdb, () =>
    startPouchdb(installation.folder),
  );
  const bench = { options, sample, fieldcase, floor, pouchdb };
  const footing = await conditions(bench, load);

  const rows: Row[] = [];
  for (const [names, measureRows] of stages) {
    const wanted = names.filter((name) => options.rows.has(name));
    if (wanted.length === 0) continue;
    console.error(`Measuring ${wanted.join(" and ")}, ${process.uptime().toFixed(0)} s in…`);
    rows.push(...(await measureRows(bench)));
  }
  return [
    targetsTable([...rows, memoryRow(bench)]),
    footing,
    "CPU time per request, and the spread of the rounds:",
    costsTable(rows),
  ].join("\n\n");
}

catchInterruptions();
try {
  const options = readOptions(process.argv.slice(2));
  console.log(options.help ? usage : await measure(options));
} catch (error) {
  console.error(interruption.aborted ? "Interrupted." : `bench: ${describe(error)}`);
  process.exitCode = interruption.aborted ? 130 : 1;
}

/** A failure while cleaning up hides the failure that led to it. */
function describe(error: unknown): string {
  if (error instanceof SuppressedError)
    return [error.suppressed, error.error].map(describe).join("\n");
  if (!(error instanceof Error)) return String(error);
  return error.cause ? `${error.message}\n${describe(error.cause)}` : error.message;
}

import { Readable } from "node:stream";
import {
  csvHeader,
  csvLine,
  describeTables,
  sheetFile,
  type TableRow,
  type Tables,
  Workbook,
  workbookFiles,
} from "@fieldcase/core";
import type { Spool, Track } from "../storage/spool.ts";
import type { Batches } from "./read-cases.ts";
import type { Bytes, ExportFile } from "./zip.ts";

export type TableSource = { tables: Tables; batches: Batches; spool: Spool };

/** The table of cases comes first. Where it is the only file that is read, the rest cost nothing. */
export async function* csvFiles(source: TableSource): AsyncGenerator<ExportFile> {
  const listed = source.tables.list();
  const key = describeTables(listed);
  const tracks = new Map([...listed, key.table].map((table) => [table, source.spool.track()]));
  const add = (row: TableRow): void => tracks.get(row.table)?.write(csvLine(row));
  for (const [table, track] of tracks) track.write(csvHeader(table));
  key.rows.forEach(add);

  for (const [table, track] of tracks) {
    const bytes = table === listed[0] ? streamFirst(source, add, track) : bytesOf(track);
    yield { name: `${table.name}.csv`, bytes };
  }
}

/** The files inside an XLSX. Which sheets there are is known only after the last case. */
export async function* xlsxFiles(source: TableSource): AsyncGenerator<ExportFile> {
  const listed = source.tables.list();
  const key = describeTables(listed);
  const workbook = new Workbook([...listed, key.table], () => source.spool.track());
  for (const row of key.rows) workbook.add(row);

  async function* firstSheet(track: Track): Bytes {
    yield* streamFirst(source, (row) => workbook.add(row), track);
    workbook.finish();
    yield* bytesOf(track);
  }

  for (const { out } of workbook.sheets.slice(0, 1))
    yield { name: sheetFile(0), bytes: firstSheet(out) };
  const { sheets } = workbook;
  for (const [at, { out }] of sheets.entries()) {
    if (at > 0) yield { name: sheetFile(at), bytes: bytesOf(out) };
  }
  for (const [name, xml] of workbookFiles(sheets.map((sheet) => sheet.name))) {
    yield { name, bytes: Readable.from([Buffer.from(xml)]) };
  }
}

async function* bytesOf(track: Track): Bytes {
  for await (const text of track.read()) yield Buffer.from(text);
}

/** Reads the cases once. The first table's text goes out as it comes, and the others wait on disk. */
async function* streamFirst(
  { tables, batches, spool }: TableSource,
  add: (row: TableRow) => void,
  first: Track,
): Bytes {
  async function* drain(): Bytes {
    const text = first.take();
    await spool.flush();
    if (text) yield Buffer.from(text);
  }

  yield* drain();
  for await (const batch of batches) {
    for (const exported of batch) {
      for (const row of tables.rowsOf(exported)) {
        add(row);
        if (spool.isFull) yield* drain();
      }
    }
  }
  yield* drain();
}

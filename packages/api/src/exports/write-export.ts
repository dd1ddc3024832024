import { type ExportedCase, Tables } from "@fieldcase/core";
import type { Context } from "../callers/caller.ts";
import { type Spool, spoolList } from "../storage/spool.ts";
import { photoFiles } from "./photos.ts";
import type { Plan } from "./plan-export.ts";
import { type Batches, readCases } from "./read-cases.ts";
import type { Roster } from "./roster.ts";
import type { ExportInput } from "./schemas.ts";
import { geoJson, jsonLines } from "./write-json.ts";
import { csvFiles, xlsxFiles } from "./write-tables.ts";
import { type Bytes, type ExportFile, zipped } from "./zip.ts";

/** How far an export has come. A survey looks for the columns that the form does not declare. */
export type Progress = { surveyed: number; read: number; photos: number; missingPhotos: number };

export type Job = {
  input: ExportInput;
  plan: Plan;
  roster: Roster;
  spool: Spool;
  progress: Progress;
  signal: AbortSignal;
};

/** Works only as fast as its bytes are taken. */
export async function* writeExport(ctx: Context, job: Job): Bytes {
  const files = filesOf(ctx, job);
  if (job.plan.extension === "zip") yield* zipped(files, { at: ctx.clock.now() });
  else {
    for await (const { bytes } of files) return yield* bytes;
  }
}

async function* filesOf(ctx: Context, job: Job): AsyncGenerator<ExportFile> {
  const { input, plan, spool, progress } = job;
  const { form } = plan;
  const tables = new Tables(form, plan.labels);
  if (form.isOpenEnded && input.format !== "jsonl") {
    for await (const batch of counted(ctx, job, "surveyed")) {
      for (const exported of batch) tables.survey(exported);
    }
  }

  let batches = counted(ctx, job, "read");
  if (input.photos) {
    // Photos go first, so that a table never points at a file that then fails to turn up.
    const withPhotos = spoolList<ExportedCase[]>(spool);
    for await (const batch of batches) {
      yield* photoFiles(ctx, form, batch);
      for (const file of batch.flatMap(({ photos = {} }) => Object.values(photos))) {
        progress[file ? "photos" : "missingPhotos"]++;
      }
      await withPhotos.add([batch]);
    }
    batches = withPhotos;
  }

  const source = { tables, batches, spool };
  const name = `${tables.cases.table.name}.${input.format}`;
  switch (input.format) {
    case "csv":
      return yield* csvFiles(source);
    case "xlsx":
      return yield {
        name,
        bytes: zipped(xlsxFiles(source), { at: ctx.clock.now(), zip64: false }),
        isPacked: true,
      };
    case "geojson":
      return yield { name, bytes: geoJson(plan, source) };
    case "jsonl":
      return yield { name, bytes: jsonLines(plan, batches) };
  }
}

async function* counted(ctx: Context, job: Job, count: "surveyed" | "read"): Batches {
  for await (const batch of readCases(ctx, job.plan.form, job.roster)) {
    job.signal.throwIfAborted();
    yield batch;
    job.progress[count] += batch.length;
  }
}

import { extname } from "node:path";
import { Worker } from "node:worker_threads";
import type { Pointer } from "@fieldcase/core";
import pLimit from "p-limit";
import type { DecodedForm, FormFile, Remark } from "../configurations/form-file.ts";
import type { Location } from "../configurations/locate-in-json.ts";
import { describeFaults, Problem } from "../errors/problem.ts";
import type { WorkerAnswer } from "./xlsform-worker.ts";

type Budget = { seconds: number; mebibytes: number };

// In the sources and in the bundle alike, the worker lies beside this module.
const workerUrl = new URL(`./xlsform-worker${extname(import.meta.url)}`, import.meta.url);
const oneAtATime = pLimit(1);

/** A zip archive, as .xlsx is, or the compound file that .xls is. */
export function isWorkbook(bytes: Buffer): boolean {
  return /^(504b0304|504b0506|d0cf11e0)$/.test(bytes.toString("hex", 0, 4));
}

/** Converts on a thread of its own, which alone loads the spreadsheet library. */
export async function readXlsform(
  file: FormFile,
  budget: Budget = { seconds: 30, mebibytes: 512 },
): Promise<DecodedForm> {
  const answer = await oneAtATime(() => askWorker(file, budget));
  if (answer.kind === "refused") throw new Problem(answer.code, `${file.name} ${answer.message}`);
  if (answer.kind === "broken") throw brokenXlsform(answer.errors);
  const { json, warnings, locations } = answer;
  return { form: JSON.parse(json), warnings, locate: (path) => locate(locations, path) };
}

/** A pointer means nothing in a spreadsheet, so each error says its place in words. */
export function brokenXlsform(remarks: Remark[]): Problem {
  const errors = remarks.map(({ place, message }) => ({
    path: "",
    message: `${place}: ${message}`,
  }));
  return new Problem("invalid_configuration", describeFaults(errors), { errors, remarks });
}

async function askWorker(file: FormFile, { seconds, mebibytes }: Budget): Promise<WorkerAnswer> {
  const { promise, resolve, reject } = Promise.withResolvers<WorkerAnswer>();
  const giveUp = (need: string): void => {
    const message = `takes more than ${need} to read. It is damaged, or has far more cells than a form.`;
    resolve({ kind: "refused", code: "too_large", message });
  };
  // V8's own limit is only a backstop: it leaves buffers out, and can abort the whole process.
  const resourceLimits = { maxOldGenerationSizeMb: 2 * mebibytes };
  const worker = new Worker(workerUrl, { workerData: file, resourceLimits, execArgv: [] });
  worker.once("message", resolve).once("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "ERR_WORKER_OUT_OF_MEMORY") giveUp(`${mebibytes} MiB of memory`);
    else reject(error);
  });
  const deadline = setTimeout(giveUp, seconds * 1000, `${seconds} seconds`);
  const watch = setInterval(async () => {
    // This fails only once the worker has ended.
    const heap = await worker.getHeapStatistics().catch(() => undefined);
    const used = heap ? heap.used_heap_size + heap.external_memory : 0;
    if (used > mebibytes * 2 ** 20) giveUp(`${mebibytes} MiB of memory`);
  }, 50);
  try {
    return await promise;
  } finally {
    clearTimeout(deadline);
    clearInterval(watch);
    await worker.terminate();
  }
}

/** The row of the nearest field or setting that holds `path`. */
function locate(locations: Map<Pointer, Location>, path: Pointer): Location {
  for (let outer = path; outer !== ""; outer = outer.slice(0, outer.lastIndexOf("/"))) {
    const location = locations.get(outer);
    if (location) return location;
  }
  return { question: [], place: "The form" };
}

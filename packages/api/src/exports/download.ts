import { getDefaultHighWaterMark } from "node:stream";
import { isDatabaseAway } from "@fieldcase/db";
import type { Context } from "../callers/caller.ts";
import { Problem } from "../errors/problem.ts";
import { forLog, warnOf } from "../errors/report.ts";
import { type Plan, planExport } from "./plan-export.ts";
import type { ExportInput } from "./schemas.ts";
import { startExport } from "./start-export.ts";

export const contentTypes: Record<Plan["extension"], string> = {
  csv: "text/csv; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  geojson: "application/geo+json",
  jsonl: "application/jsonl",
  zip: "application/zip",
};

/**
 * A failure cuts the connection, but a proxy that speaks HTTP/1.0 passes that on as a proper end,
 * and half of a CSV or JSON Lines file looks whole. An unclosed quote breaks both. The padding
 * fills Node's buffer, so that the mark has left before the connection is cut.
 */
const failureMark = Buffer.from(
  `${'"THE EXPORT FAILED HERE.'.padEnd(getDefaultHighWaterMark(false))}THIS FILE IS INCOMPLETE.`,
);

export async function download(
  ctx: Context,
  request: Request,
  input: ExportInput,
): Promise<Response> {
  if (request.method === "HEAD")
    return new Response(null, { headers: headersOf(await planExport(ctx, input)) });

  const left = new AbortController();
  const signal = AbortSignal.any([request.signal, left.signal]);
  const started = await startExport(ctx, input, signal).catch((error) => {
    throw signal.aborted ? new Problem("invalid_request", "The client has left.") : error;
  });
  const chunks = started.bytes[Symbol.asyncIterator]();
  let hasFailed = false;

  async function end(): Promise<void> {
    left.abort();
    await using _ = started;
    await chunks.return?.();
  }

  const source = {
    async pull(body: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
      if (hasFailed) return body.error(new Error("An export failed part-way."));
      try {
        const { done, value } = await chunks.next();
        if (!done) return body.enqueue(value);
        await end();
        body.close();
      } catch (error) {
        if (signal.aborted) return end();
        if (isDatabaseAway(error)) warnOf(error, ctx.log, "export failed");
        else if (!(error instanceof Problem)) ctx.log.error(forLog(error), "export failed");
        hasFailed = true;
        await end();
        body.enqueue(failureMark);
      }
    },
    cancel: end,
  };
  return new Response(new ReadableStream(source, { highWaterMark: 0 }), {
    headers: { ...headersOf(started.plan), "Export-Cases": String(started.cases) },
  });
}

function headersOf({ extension, fileName }: Plan): Record<string, string> {
  return {
    "Content-Type": contentTypes[extension],
    // A configuration's code holds nothing that would need escaping.
    "Content-Disposition": `attachment; filename="${fileName}"`,
    // Or nginx would read the whole export onto its own disk.
    "X-Accel-Buffering": "no",
  };
}

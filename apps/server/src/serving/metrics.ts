import type { Observer } from "@fieldcase/api";
import { Hono } from "hono";
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import { listen } from "./listener.ts";

export interface Metrics extends AsyncDisposable {
  url: string;
  observer: Observer;
  /** Until this is called, the database counts as down. */
  watch(checkDatabase: () => Promise<boolean>): void;
}

/** Serves Prometheus on a port of its own, so that no mistake in a proxy can make it public. */
export async function serveMetrics(address: { host: string; port: number }): Promise<Metrics> {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const requests = new Histogram({
    name: "fieldcase_request_duration_seconds",
    help: "Requests, and the time until their answers started.",
    labelNames: ["method", "route", "status"],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.25, 1, 5, 30],
    registers,
  });
  const uploads = new Counter({
    name: "fieldcase_uploads_total",
    help: "New and edited cases, by their outcome or the code that refused them.",
    labelNames: ["outcome"],
    registers,
  });
  const shed = new Counter({
    name: "fieldcase_shed_requests_total",
    help: "Requests refused for overload, by what there was too much of.",
    labelNames: ["reason"],
    registers,
  });
  // So that the first refusal shows as an increase.
  for (const reason of ["requests", "bodies"]) shed.inc({ reason }, 0);
  const databaseUp = new Gauge({
    name: "fieldcase_database_up",
    help: "1 if the database answers and takes writes, else 0.",
    registers,
  });

  let isDatabaseUp = async (): Promise<boolean> => false;
  const routes = new Hono().get("/metrics", async (c) => {
    databaseUp.set(Number(await isDatabaseUp()));
    return c.body(await registry.metrics(), 200, { "Content-Type": registry.contentType });
  });
  const names = { host: "FIELDCASE_METRICS_HOST", port: "FIELDCASE_METRICS_PORT" };
  const listener = await listen({ ...address, names }, routes.fetch);

  return {
    url: `${listener.url}/metrics`,
    observer: {
      answered: (labels, seconds) => requests.observe(labels, seconds),
      uploaded: (outcome) => uploads.inc({ outcome }),
      shed: (reason) => shed.inc({ reason }),
    },
    watch(checkDatabase) {
      isDatabaseUp = checkDatabase;
    },
    [Symbol.asyncDispose]: listener.drain,
  };
}

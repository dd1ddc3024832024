import { once } from "node:events";
import {
  answerWhileStarting,
  createApi,
  issueSetupToken,
  keepIndexing,
  keepSweeping,
} from "@fieldcase/api";
import type { Command } from "commander";
import { Hono } from "hono";
import { seedDemo } from "../demo/seed-demo.ts";
import { openLog } from "../installation/log.ts";
import { openInstallation } from "../installation/open.ts";
import { readServeSettings, type ServeSettings } from "../installation/settings.ts";
import { unknownVariables } from "../installation/variables.ts";
import { listen } from "../serving/listener.ts";
import { loadTls } from "../serving/tls.ts";
import { catchStopRequests } from "../terminal/stop.ts";
import { fieldFolder, fieldPages } from "../web/field-app.ts";
import { dashboardFolder, webApp } from "../web/web-app.ts";

export function serve(command: Command): void {
  command
    .description("serve the API and the dashboard")
    .option("--port <port>", "0 picks a free one (FIELDCASE_PORT, default 3000)")
    .option("--host <host>", "0.0.0.0 lets other machines in (FIELDCASE_HOST, default 127.0.0.1)")
    .option("--demo", "fill an empty server with a made-up team and its cases")
    .option("--rate-limit <on|off>", "limit sign-ins and requests (FIELDCASE_RATE_LIMIT)")
    .option("--tls-cert <file>", "serve HTTPS with this PEM certificate chain (FIELDCASE_TLS_CERT)")
    .option("--tls-key <file>", "the certificate's private key (FIELDCASE_TLS_KEY)")
    .option(
      "--allow-http",
      "take credentials from other machines unencrypted (FIELDCASE_ALLOW_HTTP)",
    )
    .action(() => serveUntilStopped(readServeSettings(command)));
}

async function serveUntilStopped(settings: ServeSettings): Promise<void> {
  const stop = catchStopRequests();
  const tls = settings.tls && (await loadTls(settings.tls));
  const log = openLog(settings.logLevel, { isServer: true });
  for (const variable of unknownVariables()) {
    log.warn({ variable }, `${variable} is not a setting of Fieldcase, and is ignored`);
  }
  // The ports come first, so that a busy one is reported before anything slow begins.
  await using listener = await listen(
    { ...settings, tls, names: { host: "--host", port: "--port" } },
    (request) => answerWhileStarting(request, log),
  );
  await using metrics =
    settings.metrics &&
    (await (await import("../serving/metrics.ts")).serveMetrics(settings.metrics));
  await using installation = await openInstallation(settings, { log, observer: metrics?.observer });
  if (stop.aborted) return;
  const { services } = installation;
  const { url } = listener;
  await using _metering = services.meter.flushRegularly(services.clock);

  const demo = settings.demo ? await seedDemo(services, url) : undefined;
  const setupToken = await issueSetupToken(services);
  const setupUrl = setupToken && `${settings.publicUrl ?? url}/setup#${setupToken}`;
  const pages = await webApp(dashboardFolder, settings.mapTiles);
  const field = await fieldPages(fieldFolder);
  const app = new Hono().route("/", createApi(services)).route("/", field).route("/", pages);
  listener.open(app.fetch);
  metrics?.watch(services.checkDatabase);
  await using _sweeping = keepSweeping(services);
  await using _indexing = keepIndexing(services);

  if (settings.json) console.log(JSON.stringify({ url, metricsUrl: metrics?.url, setupUrl, demo }));
  else {
    if (settings.demo) console.log(demo ?? "This server already holds data, so no demo was added.");
    if (setupUrl) console.log(`Create the first admin with this one-time link: ${setupUrl}`);
    if (metrics) console.log(`Metrics are at ${metrics.url}`);
    console.log(`Fieldcase is ready at ${url}`);
  }

  if (!stop.aborted) await once(stop, "abort");
  log.info({}, "Stopping");
  // Requests under way need the database, so they finish before it closes.
  await Promise.all([listener.drain(), services.lookout.close()]);
}

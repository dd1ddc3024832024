import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { Agent, request } from "node:http";
import { type AddressInfo, createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { addUser, PASSWORD, Site } from "./program.ts";

const patiently = { timeout: 90_000, interval: 200 };

function signIn(url: string) {
  return fetch(`${url}/api/trpc/browserSessions.signIn`, {
    method: "POST",
    headers: { Origin: url, "Content-Type": "application/json" },
    body: JSON.stringify({ email: "ana@example.org", password: PASSWORD }),
  });
}

test("servers start their killed PostgreSQL again, also when its port is taken", async () => {
  const site = new Site();
  const servers = [await site.serve(), await site.serve()];
  await addUser(site, "ana@example.org");
  const pidFile = `${site.dataDir}/postgres/cluster/postmaster.pid`;
  const other = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void other.close());
  await once(other, "listening");
  const lines = readFileSync(pidFile, "utf8").split("\n");
  // The next start tries the port that this file names.
  writeFileSync(pidFile, lines.with(3, String((other.address() as AddressInfo).port)).join("\n"));

  process.kill(Number(lines[0]), "SIGKILL");

  const hasRecovered = () => servers.every(({ output }) => output.stderr.includes("is back"));
  await expect.poll(hasRecovered, patiently).toBe(true);
  for (const { url } of servers) {
    await expect.poll(async () => (await signIn(url)).status, patiently).toBe(200);
  }
  for (const { child, ended } of servers) {
    child.kill("SIGTERM");
    expect((await ended).code).toBe(0);
  }
  expect(site.processes()).toEqual([]);
});

test("SIGTERM lets a request finish, tells its client to close, and logs it", async () => {
  const { url, child, output, ended } = await new Site().serve();
  const body = "grant_type=unheard_of";
  const late = request(`${url}/oauth/token`, {
    method: "POST",
    agent: new Agent({ keepAlive: true }),
    headers: { "Content-Length": body.length, Expect: "100-continue" },
  });
  await once(late, "continue");

  child.kill("SIGTERM");
  await expect.poll(() => output.stderr, { timeout: 60_000 }).toContain("Stopping");
  const [{ statusCode, headers }] = await once(late.end(body), "response");

  expect([statusCode, headers.connection]).toEqual([400, "close"]);
  expect(await ended).toMatchObject({
    code: 0,
    stderr: expect.stringContaining(`"requestId":"${headers["x-request-id"]}"`),
  });
});

test("metrics have a port of their own, and no label that a caller chose", async () => {
  const site = new Site();
  const env = { FIELDCASE_METRICS_PORT: "0", FIELDCASE_METRIC_PORT: "1" };
  const { url, output } = await site.serve(["--port", "0"], { env });
  const metricsUrl = String(/Metrics are at (\S+)/.exec(output.stdout)?.[1]);
  await addUser(site, "ana@example.org");
  const Cookie = String((await signIn(url)).headers.get("Set-Cookie")?.split(";")[0]);
  await fetch(`${url}/api/trpc/cases.create`, {
    method: "POST",
    headers: { Cookie, Origin: url, "Content-Type": "application/json" },
    body: JSON.stringify({ configuration: "zebra", data: {} }),
  });
  for (const path of ["/api/v1/cases/zebra", "/api/trpc/zebra", "/zebra"]) await fetch(url + path);

  const metrics = await (await fetch(metricsUrl)).text();

  expect(metrics.split("\n")).toEqual(
    expect.arrayContaining([
      'fieldcase_request_duration_seconds_count{method="GET",route="/api/v1/cases/:configuration",status="401"} 1',
      'fieldcase_request_duration_seconds_count{method="POST",route="/api/trpc/browserSessions.signIn",status="200"} 1',
      'fieldcase_uploads_total{outcome="not_found"} 1',
      'fieldcase_shed_requests_total{reason="requests"} 0',
      "fieldcase_database_up 1",
      expect.stringMatching(/^process_resident_memory_bytes \d+/),
      expect.stringMatching(/^nodejs_eventloop_lag_p99_seconds /),
    ]),
  );
  expect(metrics).not.toContain("zebra");
  expect(metricsUrl).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(await (await fetch(`${url}/metrics`)).text()).not.toContain("fieldcase_database_up");
  await expect.poll(() => output.stderr, patiently).toContain("FIELDCASE_METRIC_PORT is not a");
});

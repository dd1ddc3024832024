import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { createTestDatabase } from "@fieldcase/db/testing";
import { expect, onTestFinished, test } from "vitest";
import { addUser, launcher, type Options, PASSWORD, Site } from "./program.ts";

const health = async (url: string) => (await fetch(`${url}/healthz`)).status;

test("an empty server prints a setup link, and none once it has an admin", async () => {
  const site = new Site();
  const empty = await site.serve();
  expect(empty.output.stdout).toMatch(new RegExp(`${empty.url}/setup#\\S{20,}\n`));
  await addUser(site, "ana@example.org", "admin");
  const second = await site.serve();
  expect(second.output.stdout).toBe(`Fieldcase is ready at ${second.url}\n`);
});

test("one port serves the API and the dashboard, here on the database of DATABASE_URL", async () => {
  const database = await createTestDatabase();
  onTestFinished(database.drop);
  const site = new Site();
  const { url } = await site.serve(["--port", "0", "--rate-limit", "off"], {
    env: { DATABASE_URL: database.url },
  });
  expect(await health(url)).toBe(200);
  const page = await fetch(`${url}/sign-in`);
  expect([page.status, page.headers.get("Content-Type")]).toEqual([
    200,
    "text/html; charset=utf-8",
  ]);
  const unknown = await fetch(`${url}/api/v1/nowhere`);
  expect([unknown.status, unknown.headers.get("Content-Type")]).toEqual([
    404,
    expect.stringContaining("json"),
  ]);
  expect(readdirSync(site.dataDir)).toEqual(["images", "secret-key"]);
});

test("a busy port gets one line, before anything is created", async () => {
  const other = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void other.close());
  await once(other, "listening");
  const { port } = other.address() as AddressInfo;
  const site = new Site();
  expect(await site.run(["serve", "--port", `${port}`])).toEqual({
    code: 1,
    stdout: "",
    stderr: `fieldcase: Port ${port} is already in use. Choose another with --port.\n`,
  });
  expect(existsSync(site.dataDir)).toBe(false);
});

test("Ctrl-C leaves no process behind", async () => {
  const site = new Site();
  const server = await site.serve();
  expect(site.processes()).toHaveLength(2);
  process.kill(-Number(server.child.pid), "SIGINT");
  expect((await server.ended).code).toBe(0);
  expect(site.processes()).toEqual([]);
});

test("a server that stops ends its live streams, rather than waiting and cutting them", async () => {
  const site = new Site();
  const { url, child, ended } = await site.serve();
  await addUser(site, "ana@example.org");
  const signedIn = await fetch(`${url}/api/trpc/browserSessions.signIn`, {
    method: "POST",
    headers: { Origin: url, "Content-Type": "application/json" },
    body: JSON.stringify({ email: "ana@example.org", password: PASSWORD }),
  });
  const headers = { Cookie: String(signedIn.headers.get("Set-Cookie")?.split(";")[0]) };
  const stream = await fetch(`${url}/api/trpc/live.news`, { headers });

  child.kill("SIGTERM");

  expect(await stream.text()).toContain("event: return");
  expect((await ended).code).toBe(0);
});

test("Ctrl-C during the first start leaves no process behind either", async () => {
  const site = new Site();
  const server = site.start(["serve", "--port", "0"]);
  await expect
    .poll(() => existsSync(`${site.dataDir}/postgres/log`), { timeout: 60_000 })
    .toBe(true);
  process.kill(-Number(server.child.pid), "SIGINT");
  expect((await server.ended).code).toBe(0);
  expect(site.processes()).toEqual([]);
});

test.each(["the server", "the server and PostgreSQL"])(
  "a start after kill -9 of %s finds the data, and stops cleanly",
  async (victims) => {
    const site = new Site();
    const killed = await site.serve();
    await addUser(site, "ana@example.org", "admin");
    const pids = victims === "the server" ? [Number(killed.child.pid)] : site.processes();
    for (const pid of pids) process.kill(pid, "SIGKILL");
    await killed.ended;

    const next = await site.serve(["--port", new URL(killed.url).port]);
    expect(await health(next.url)).toBe(200);
    expect(next.output.stdout).not.toContain("/setup#");
    next.child.kill("SIGTERM");
    await next.ended;
    expect(site.processes()).toEqual([]);
  },
);

const asNode20 =
  'data:text/javascript,Object.defineProperty(process.versions,"node",{value:"20.9.0"})';

test.each<[string, Options["via"]]>([
  ["the launcher of an older Node", [process.execPath, "--import", asNode20, launcher]],
  ["npx", ["npx", "--offline", "fieldcase"]],
])("kill -9 of %s stops the server behind it", async (_name, via) => {
  const site = new Site();
  const server = await site.serve(["--port", "0"], { via });
  expect(await health(server.url)).toBe(200);
  server.child.kill("SIGKILL");
  await site.expectNoProcesses();
});

import { expect, test } from "vitest";
import { Site } from "./program.ts";

async function json(site: Site, ...args: string[]) {
  const { code, stdout, stderr } = await site.run(["app", ...args, "--json"]);
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

function askForAppToken(url: string, app: { clientId: string; clientSecret: string }) {
  return fetch(`${url}/oauth/token`, {
    method: "POST",
    headers: { Authorization: `Basic ${btoa(`${app.clientId}:${app.clientSecret}`)}` },
    body: new URLSearchParams({ grant_type: "client_credentials" }),
  });
}

test("an app's settings are given, changed and cleared by flags", async () => {
  const site = new Site();
  await site.serve();
  const flags = `--public --developer Acacia --contact dev@example.org --platform iOS --scope write
    --redirect-uri org.example.wells:/a --redirect-uri http://127.0.0.1/b
    --origin https://maps.example.org --require-dpop --on-copied-token sign-out
    --max-devices 1 --min-app-version 2.1 --rate-limit 600 --idle 2h`;
  const added = await json(site, "add", "Wells", ...flags.split(/\s+/));
  expect(added).toMatchObject({
    clientSecret: null,
    contact: "dev@example.org",
    platform: "iOS",
    scope: "write",
    redirectUris: ["org.example.wells:/a", "http://127.0.0.1/b"],
    origins: ["https://maps.example.org"],
    onCopiedToken: "sign_out",
    minAppVersion: "2.1",
    rateLimit: 600,
  });

  const dryRun = await site.run(["app", "set", "Wells", "--scope", "read", "--dry-run"]);
  expect(dryRun.stdout).toBe("Would change Wells:\n  Scope: Write → Read only\n");
  expect(
    (await json(site, "set", "Wells", "--max-devices", "none", "--origin", "none")).app,
  ).toMatchObject({ maxDevices: null, origins: [], requireDpop: true, idle: 7200, scope: "write" });
  expect((await json(site, "set", added.clientId, "--no-require-dpop")).app.requireDpop).toBe(
    false,
  );

  const twin = await json(site, "add", "Wells");
  expect((await site.run(["app", "list", "--developer", "Acacia"])).stdout).toBe(
    `${added.clientId}  write   active     Wells (Acacia)\n`,
  );
  for (const [args, cause] of [
    [["suspend", "Wells"], `Give one of: ${added.clientId}, ${twin.clientId}`],
    [["suspend", "Walls"], "There is no app Walls"],
    [["set", twin.clientId, "--max-devices", "few"], "must be a whole number"],
    [["set", twin.clientId, "--on-copied-token", "ban"], "must be flag or sign-out"],
  ] as const) {
    const failure = { code: 1, stderr: expect.stringContaining(cause) };
    expect(await site.run(["app", ...args])).toMatchObject(failure);
  }
});

test("a running server obeys a suspension and a rotation, and stores its counts as it stops", async () => {
  const site = new Site();
  const server = await site.serve(["--port", "0", "--rate-limit", "off"]);
  const app = await json(site, "add", "Script", "--rate-limit", "1");
  await json(site, "suspend", "Script", "--reason", "Floods the server");
  expect((await askForAppToken(server.url, app)).ok).toBe(false);
  await json(site, "reinstate", "Script");

  const next = await json(site, "rotate-secret", "Script", "--overlap", "0");
  expect((await askForAppToken(server.url, app)).status).toBe(401);
  for (const _ of [1, 2, 3]) expect((await askForAppToken(server.url, next)).status).toBe(200);

  server.child.kill("SIGTERM");
  await server.ended;
  const { apps } = await json(site, "list");
  expect(apps.find(({ clientId }) => clientId === app.clientId).requests).toBe(3);
});

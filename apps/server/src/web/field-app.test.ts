import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { fieldPages } from "./field-app.ts";

const folder = await mkdtemp(join(tmpdir(), "fieldcase-field-"));
afterAll(() => rm(folder, { recursive: true }));

await mkdir(join(folder, "assets"));
for (const path of ["index.html", "service-worker.js", "manifest.webmanifest", "assets/a1.js"]) {
  await writeFile(join(folder, path), path);
}
const app = await fieldPages(folder);

test.each(["/field", "/field/", "/field/pair", "/field/callback?code=1", "/field/cases/7.js"])(
  "%s is the app's page, under the strict policy",
  async (url) => {
    const response = await app.request(url);
    expect([response.status, await response.text()]).toEqual([200, "index.html"]);
    expect(response.headers.get("Content-Security-Policy")).toContain("script-src 'self';");
  },
);

test.each(["/fields", "/field/assets/gone.js"])("%s is not found", async (url) => {
  expect((await app.request(url)).status).toBe(404);
});

test("the service worker is revalidated and may control /field, and hashed files are kept", async () => {
  const { headers } = await app.request("/field/service-worker.js");
  expect(headers.get("Cache-Control")).toBe("no-cache");
  expect(headers.get("Service-Worker-Allowed")).toBe("/field");
  const script = await app.request("/field/assets/a1.js");
  expect(script.headers.get("Cache-Control")).toContain("immutable");
  const manifest = await app.request("/field/manifest.webmanifest");
  expect(manifest.headers.get("Content-Type")).toContain("application/manifest+json");
});

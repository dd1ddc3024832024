import { createHash } from "node:crypto";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { webApp } from "./web-app.ts";

const folder = await mkdtemp(join(tmpdir(), "fieldcase-export-"));
afterAll(() => rm(folder, { recursive: true }));

const exported = [
  ...["index.html", "404.html", "cases.html", "cases.txt", "_next/static/app.js"],
  ...["cases/new/help.html", "cases/_/_.html", "cases/_/_.txt", "cases/_/_/__next.$d$id.txt"],
];
for (const path of [...exported, "../secret.txt"]) {
  await mkdir(dirname(join(folder, "out", path)), { recursive: true });
  await writeFile(join(folder, "out", path), path);
}
await writeFile(
  join(folder, "out/script.html"),
  '<script src="a.js"></script><script>go()</script>',
);
const app = await webApp(join(folder, "out"));

test.each([
  ["/", "index.html"],
  ["/cases", "cases.html"],
  ["/cases/", "cases.html"],
  ["/cases.txt?_rsc=1", "cases.txt"],
  ["/cases/wells/7", "cases/_/_.html"],
  ["/cases/wells.v2/7.1", "cases/_/_.html"],
  ["/cases/wells/a%2Fb", "cases/_/_.html"],
  ["/cases/wells/100%", "cases/_/_.html"],
  ["/cases/wells/7.1.txt", "cases/_/_.txt"],
  ["/cases/wells/7/__next.%24d%24id.txt", "cases/_/_/__next.$d$id.txt"],
  ["/cases/new/help", "cases/new/help.html"],
  ["/cases/new/7", "cases/_/_.html"],
])("%s is served from %s", async (url, file) => {
  const response = await app.request(url);
  expect([response.status, await response.text()]).toEqual([200, file]);
});

test("a browser that opens a case whose id ends in .txt gets the page", async () => {
  const response = await app.request("/cases/wells/a.txt", { headers: { Accept: "text/html" } });
  expect(await response.text()).toBe("cases/_/_.html");
});

test.each(["/nowhere", "/cases/wells", "/_next/static/gone.js", "/..%2Fsecret.txt", "/%00"])(
  "%s gets the not-found page",
  async (url) => {
    const response = await app.request(url);
    expect([response.status, await response.text()]).toEqual([404, "404.html"]);
  },
);

test("a page may run its own inline scripts and no others, and cannot be framed", async () => {
  const { headers } = await app.request("/script");
  const hash = createHash("sha256").update("go()").digest("base64");
  expect(headers.get("Content-Security-Policy")?.split("; ")).toEqual(
    expect.arrayContaining([`script-src 'self' 'sha256-${hash}'`, "frame-ancestors 'none'"]),
  );
  expect(headers.get("X-Frame-Options")).toBe("DENY");
});

test("hashed files are cached for good, and pages are revalidated", async () => {
  const script = await app.request("/_next/static/app.js");
  expect(script.headers.get("Cache-Control")).toContain("immutable");
  const { headers } = await app.request("/cases");
  expect(headers.get("Cache-Control")).toBe("no-cache");
  const again = await app.request("/cases", {
    headers: { "If-None-Match": `${headers.get("ETag")}` },
  });
  expect(again.status).toBe(304);
});

test("text is compressed only for a client that accepts it", async () => {
  const get = (accepted: string) =>
    app.request("/cases", { headers: { "Accept-Encoding": accepted } });
  expect(`${gunzipSync(await (await get("br, gzip")).arrayBuffer())}`).toBe("cases.html");
  expect(await (await get("gzip;q=0")).text()).toBe("cases.html");
});

test("pictures come from no other origin but a configured tile server's", async () => {
  const tiles = { url: "https://tiles.example.org:8443/{z}/{x}/{y}.png?key=a;b", attribution: "" };
  const imageRule = async (pages) =>
    /img-src[^;]*/.exec((await pages.request("/cases")).headers.get("Content-Security-Policy"))[0];
  expect(await imageRule(app)).toBe("img-src 'self' data: blob:");
  expect(await imageRule(await webApp(join(folder, "out"), tiles))).toBe(
    "img-src 'self' data: blob: https://tiles.example.org:8443",
  );
});

import { randomUUID } from "node:crypto";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { distance, photo } from "@fieldcase/api/testing/pictures";
import { workbook } from "@fieldcase/api/testing/workbook";
import { afterAll, beforeAll, expect, test } from "vitest";
import {
  fieldcase,
  type Installation,
  installGlobally,
  installInProject,
  serve,
} from "./installation.ts";
import { environment, run } from "./machine.ts";
import { download, readCases, readCasesWithPhotos, signIn } from "./phone.ts";
import { checkout, commitWorkingTree, pack } from "./sources.ts";

// Only its owner can enter it, as with root's home.
const home = mkdtempSync(join(tmpdir(), "fieldcase-install-"));
const installed = {} as Record<
  "tarball" | "git URL" | "tarball, globally and without scripts",
  Installation
>;

beforeAll(async () => {
  const repository = join(home, "repository");
  await commitWorkingTree(repository);
  const tarball = await pack(repository, join(home, "clone"));
  installed.tarball = await installInProject(join(home, "Ana's données"), tarball);
  installed["git URL"] = await installInProject(
    join(home, "git"),
    `git+${pathToFileURL(repository)}`,
  );
  installed["tarball, globally and without scripts"] = await installGlobally(
    join(home, "global"),
    "--ignore-scripts",
    tarball,
  );
  // No install may lean on what it was made from.
  for (const name of ["repository", "clone"]) rmSync(join(home, name), { recursive: true });
});

afterAll(() => rmSync(home, { recursive: true, force: true }));

test.each(["tarball", "git URL", "tarball, globally and without scripts"] as const)(
  "installed from the %s, the demo serves the API and both apps, and stops cleanly",
  async (way) => {
    const installation = installed[way];
    const { url, greeting, stop } = await serve(installation, "--demo");

    const phone = await signIn(url, greeting);
    expect((await readCases(phone)).map(({ data }) => data.name)).toContain("Market Square plane");

    await expectPageWithScripts(`${url}/sign-in`, "/_next/");
    await expectPageWithScripts(`${url}/cases/trees/${randomUUID()}`, "/_next/");
    await expectPageWithScripts(`${url}/field`, "/field/assets/");
    await expectScript(`${url}/field/service-worker.js`);

    const [image, picture] = [`/images/${randomUUID()}`, await photo()];
    await phone(image, { method: "PUT", body: new Uint8Array(picture) });
    expect(await distance(await download(phone, `${image}?size=thumb`), picture)).toBeLessThan(10);

    const form = workbook({ survey: "type | name \n integer | depth" });
    writeFileSync(join(installation.folder, "wells.xlsx"), form);
    const imported = await fieldcase(
      installation,
      "configuration",
      "import",
      "wells.xlsx",
      "--json",
    );
    expect(JSON.parse(imported).configuration.fields).toMatchObject([{ key: "depth" }]);

    const pidFile = join(installation.folder, "fieldcase-data/postgres/cluster/postmaster.pid");
    expect(existsSync(pidFile)).toBe(true);
    await stop();
    // A PostgreSQL that was killed, or left running, would leave it.
    expect(existsSync(pidFile)).toBe(false);
    await expect(fetch(url)).rejects.toThrow();
  },
);

test.each(["tarball", "git URL"] as const)(
  "the package from the %s holds what runs and its licences, and nothing of where it was built",
  async (way) => {
    const root = join(installed[way].folder, "node_modules/fieldcase");
    const paths = readdirSync(root, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(root, join(entry.parentPath, entry.name)));
    const read = (path: string) => readFileSync(join(root, path), "utf8");

    const unwanted = /\.(tsx?|map|pem)$|(^|\/)(\.\w|(src|test|scripts|node_modules)\/)/;
    expect(paths.filter((path) => unwanted.test(path))).toEqual([]);
    const cache = (await run(home, ["npm", "config", "get", "cache"])).trim();
    const places = [home, `${checkout}/`, cache];
    expect(paths.filter((path) => places.some((place) => read(path).includes(place)))).toEqual([]);

    // esbuild heads each module with its path.
    const modules = paths
      .filter((path) => path.startsWith("apps/server/dist/program/"))
      .flatMap((path) => [...read(path).matchAll(/^\/\/ \S*node_modules\/((?:@[^/]+\/)?[^/]+)/gm)]);
    const bundled = new Set(modules.map(([, name]) => name));
    expect(bundled).toContain("hono");
    const notices = read("THIRD-PARTY-NOTICES.txt");
    const owed = [...bundled, "react", "next", "@fontsource-variable/inter"];
    expect(owed.filter((name) => !notices.includes(`=\n${name} `))).toEqual([]);
    expect(notices).toContain("SIL OPEN FONT LICENSE");
  },
);

test("a backup that one install makes while serving is restored by the other, with its photos", async () => {
  const [old, fresh] = [installed.tarball, installed["git URL"]];
  const oldData = ["--data-dir", join(home, "old data")];
  const freshData = ["--data-dir", join(home, "fresh data")];
  const file = join(home, "team.backup");
  const before = await serve(old, "--demo", ...oldData);
  const kept = await readCasesWithPhotos(await signIn(before.url, before.greeting));
  expect(kept.filter(({ photoHashes }) => photoHashes.length > 0)).not.toEqual([]);

  await fieldcase(old, "backup", file, ...oldData);
  await before.stop();
  rmSync(join(home, "old data"), { recursive: true });
  await fieldcase(fresh, "restore", file, ...freshData);

  const after = await serve(fresh, ...freshData);
  expect(await readCasesWithPhotos(await signIn(after.url, before.greeting))).toEqual(kept);
});

test("a second container is kept off a volume that is in use, and a stopped one frees it", async () => {
  const { folder } = installed["tarball, globally and without scripts"];
  const container: Installation = {
    folder,
    command: [
      "env",
      `PATH=${join(folder, "bin")}:${environment.PATH}`,
      `FIELDCASE_DATA_DIR=${mkdtempSync(join(home, "volume-"))}`,
      join(checkout, "deploy/docker-entrypoint.sh"),
    ],
  };
  const { stop } = await serve(container);

  await expect(fieldcase(container, "user", "list")).rejects.toThrow("Another container");

  expect(await stop("SIGTERM")).toBe(0);
  await expect(fieldcase(container, "user", "list", "--json")).resolves.toContain("[]");
});

async function expectPageWithScripts(url: string, folder: string): Promise<void> {
  const page = await fetch(url, { headers: { Accept: "text/html" } });
  expect(page.status).toBe(200);
  const scripts = [...(await page.text()).matchAll(/<script[^>]* src="([^"]+)"/g)];
  expect(scripts.map(([, path]) => path)).toContainEqual(expect.stringContaining(folder));
  for (const [, path = ""] of scripts) await expectScript(new URL(path, url).href);
}

async function expectScript(url: string): Promise<void> {
  const script = await fetch(url);
  expect(script.status, url).toBe(200);
  expect(script.headers.get("Content-Type"), url).toContain("javascript");
  expect(await script.text(), url).not.toBe("");
}

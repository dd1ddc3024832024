import { existsSync } from "node:fs";
import { mkdtemp, realpath, rename } from "node:fs/promises";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { LaunchOptions } from "@playwright/test";
import { inflate } from "@sparticuz/chromium";

const commands = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser"];

// Hinting spaces letters unevenly in screenshots.
const args = ["--font-render-hinting=none"];

/** An installed Chrome or Chromium, else the one from npm, so that nothing is downloaded. */
export async function browserOptions(): Promise<LaunchOptions> {
  const installed = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => commands.map((command) => join(folder, command)))
    .find(existsSync);
  if (installed) return { executablePath: installed, args };
  if (process.platform !== "linux") return { channel: "chrome", args };

  // The package's own flags are left out: they turn web security off, which the tests rely on.
  const folder = await unpackChromium();
  return {
    executablePath: join(folder, "chromium"),
    args,
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, "al2023/lib") },
  };
}

/** Unpacks beside the package, as its default, /tmp/chromium, may be another user's. */
async function unpackChromium(): Promise<string> {
  const entry = await realpath(fileURLToPath(import.meta.resolve("@sparticuz/chromium")));
  const archives = join(dirname(entry), "../bin");
  const folder = join(archives, "unpacked");
  if (existsSync(folder)) return folder;

  // Renamed once complete, so that an interrupted run leaves no half browser.
  const partial = await mkdtemp(`${folder}-`);
  const { TMPDIR } = process.env;
  process.env.TMPDIR = partial;
  const unpacking = ["chromium.br", "swiftshader.tar.br", "al2023.tar.br"].map((archive) =>
    inflate(join(archives, archive)),
  );
  if (TMPDIR === undefined) delete process.env.TMPDIR;
  else process.env.TMPDIR = TMPDIR;
  await Promise.all(unpacking);
  await rename(partial, folder);
  return folder;
}
